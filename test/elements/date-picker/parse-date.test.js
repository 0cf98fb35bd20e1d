import { expect } from 'chai';
import fc from 'fast-check';
import { formatDate, parseDate, parseIsoDate } from '../../../elements/shared/pickers/dates/parse-date.js';
import { locales } from '../support/locales.js';

const today = parseIsoDate('2025-06-15');

function read(text, locale, limits = {}) {
  const reading = parseDate(text, { locale, today, ...limits });
  return reading.date?.toString() ?? reading.problem;
}

const dateBetween = (min, max) =>
  fc
    .date({ min: new Date(min), max: new Date(max), noInvalidDate: true })
    .map((date) => date.toISOString().slice(0, 10));

describe('parseDate', () => {
  const fifthOfMarch = {
    'en-US': [
      ...['2024-03-05', '2024-3-5', '2024/03/05', '2024.03.05', '20240305', '2024‑03‑05', '2024−03−05'],
      ...['3/5/2024', '03-05-2024', '3.5.2024', '3 5 2024', '3,5,2024', '3\\5\\2024', '3–5–2024', '3/5/24'],
      ...['03052024', '030524', '  3 / 5 / 2024  ', '\t3/5/2024\n', '3/5/2024.', '"3/5/2024"'],
      ...[
        '\u200e3/\u200e5/\u200e2024',
        '\ufeff3/5/2024\u200b',
        'March\u00a05,\u202f2024',
        '３／５／２０２４',
      ],
      ...['March 5, 2024', 'mar 5 2024', 'MAR. 5TH, 2024', '5 March 2024', 'the 5th of March, 2024'],
      ...['5-Mar-24', '05MAR2024', "Mar 5 '24", '2024 Mar 5', 'Marc 5 2024', '2024年3月5日', '٣/٥/٢٠٢٤'],
      ...['Tuesday, March 5, 2024', 'Tues 3/5/2024', 'Tue, 05 Mar 2024 23:30:00 GMT'],
      ...['2024-03-05T23:30:00Z', '2024-03-05T00:30:00.000+14:00', '2024-03-05 23:30', '3/5/2024, 9:07 PM'],
      ...['Tue Mar 05 2024 23:30:00 GMT-0800 (Pacific Standard Time)', 'Tue Mar 5 10:00:00 UTC 2024'],
      ...['March 5, 2024 at 9:07\u202fp.m. EST', 'March 5, 2024 9pm'],
    ],
    'en-GB': ['5/3/2024', '05032024', 'March 5 2024', '5/3/24'],
    'en-CA': ['Mar 5, 24'],
    sv: ['24-03-05', '5 mars 24'],
    de: ['5.3.2024', '5. 3. 24', '5. März 2024', '5 marz 2024', '5. Maerz 2024', '5. Mrz. 2024'],
    'de-AT': ['Di., 5. Mär. 2024', 'Dienstag, den 5. März 2024', '5 March 2024', '05.03.2024, 14:30 Uhr'],
    fr: ['le 5 mars 2024', 'mar. 5 mars 2024', 'mar. 05/03/2024', '5 mar 2024'],
    es: ['5 de marzo de 2024', 'mar, 5 mar 2024', '5 de marzo del 2024'],
    'pt-BR': ['terça-feira, 5 de março de 2024', '5 marco 2024', 'terça, 5 de mar. de 2024'],
    ru: ['5 марта 2024 г.', '5 март 2024', '5-го марта 2024 года', '05.03.2024г.'],
    pl: ['5 marca 2024 r.', '5 marzec 2024', '5 III 2024'],
    fi: ['5. maaliskuuta 2024'],
    hu: ['2024. 03. 05.', '2024. márc. 5.', '24.03.05'],
    el: ['5 ΜΑΡΤΙΟΥ 2024'],
    ja: ['2024年3月5日(火)', '２０２４年３月５日', '2024/3/5 火曜日', '24/3/5'],
    zh: ['2024年3月5号', '2024 年 3 月 5 日 星期二', '2024。3。5'],
    'zh-TW': ['113/03/05', '113年3月5日', '民國113年3月5日'],
    ko: ['2024년 3월 5일 화요일', '2024. 3. 5.'],
    vi: ['ngày 5 tháng 3 năm 2024'],
    th: ['5/3/2567', '5 มี.ค. 2567', '๕ มีนาคม พ.ศ. ๒๕๖๗', '5/3/2024', '05032567'],
    fa: ['۱۴۰۲/۱۲/۱۵', '۲۰۲۴/۳/۵', '۵ مارس ۲۰۲۴'],
    'ar-EG': ['٥\u200f/٣\u200f/٢٠٢٤', '5/3/2024'],
    'ar-SA': ['24/8/1445'],
    ky: ['2024-03-05'],
  };
  for (const [locale, texts] of Object.entries(fifthOfMarch)) {
    it(`reads what people write in ${locale}`, () => {
      expect(texts.map((text) => [text, read(text, locale)])).to.eql(
        texts.map((text) => [text, '2024-03-05']),
      );
    });
  }

  const others = [
    ['en-US', 'Sept 1st 2024', '2024-09-01'],
    ['en-US', '2/29/2024', '2024-02-29'],
    ['en-US', '0099-01-02', '0099-01-02'],
    ['en-US', '1/2/45', '2045-01-02'],
    ['en-US', '1/2/46', '1946-01-02'],
    ['en-US', 'Tomorrow', '2025-06-16'],
    ['de', 'gestern', '2025-06-14'],
    ['fr', '1er août 2024', '2024-08-01'],
    ['it', '1º maggio 2024', '2024-05-01'],
    ['tr', '5 MAYIS 2024', '2024-05-05'],
    ['cs', '5. července 2024', '2024-07-05'],
    ['ja', '2024/3/4(月)', '2024-03-04'],
    ['sv', '25/12/2024', '2024-12-25'],
    ['sv', '5/5/2024', '2024-05-05'],
    ['en-US', '2/30/2024', 'noSuchDay'],
    ['en-US', '2023-02-29', 'noSuchDay'],
    ['en-US', '1900-02-29', 'noSuchDay'],
    ['en-US', 'April 31, 2024', 'noSuchDay'],
    ['en-US', '3/0/2024', 'noSuchDay'],
    ['en-US', '25/12/2024', 'noSuchMonth'],
    ['en-US', '2024-13-01', 'noSuchMonth'],
    ['en-US', '3/5', 'incomplete'],
    ['en-US', 'March 2024', 'incomplete'],
    ['en-US', '2024', 'incomplete'],
    ['en-US', '1/2/3', 'shortYear'],
    ['en-US', '3/5/202', 'shortYear'],
    ['th', '5/3/67', '2024-03-05'],
    ['en-US', 'Monday, March 5, 2024', 'wrongWeekday'],
    ['en-US', 'Ju 5 2024', 'ambiguous'],
    ['fr', '5 jui 2024', 'ambiguous'],
    ['sv', '05/03/2024', 'ambiguous'],
    ['en-US', 'soon', 'unreadable'],
    ['en-US', 'Marvel 5 2024', 'unreadable'],
    ['en-US', 'March April 5 2024', 'unreadable'],
    ['en-US', '3/5/2024 - 3/9/2024', 'unreadable'],
    ['en-US', '3/5/20245', 'unreadable'],
    ['en-US', '1/1/0000', 'unreadable'],
    ['en-US', '1 '.repeat(5000), 'unreadable'],
  ];
  for (const [locale, text, expected] of others) {
    it(`gives ${expected} for "${text.slice(0, 30)}" in ${locale}`, () => {
      expect(read(text, locale)).to.equal(expected);
    });
  }

  it('lets the limits choose the century of a two-digit year', () => {
    expect(read('1/2/35', 'en-US', { max: today })).to.equal('1935-01-02');
    expect(read('1/2/60', 'en-US', { min: today, max: parseIsoDate('2070-01-01') })).to.equal('2060-01-02');
    expect(read('4/5/27', 'en-US', { max: parseIsoDate('2027-03-31') })).to.equal('2027-04-05');
    expect(read('1/2/24', 'en-US', { min: today })).to.equal('2024-01-02');
    expect(read('1/2/25', 'en-US', { max: parseIsoDate('2024-12-31') })).to.equal('2025-01-02');
  });

  it('reads back whatever the field shows, in every locale', () => {
    for (const locale of locales) {
      const dates = fc.oneof(
        dateBetween('0001-01-01', '9999-12-31'),
        dateBetween('1200-01-01', '2900-01-01'),
      );
      const roundTrip = fc.property(
        dates,
        (iso) => read(formatDate(parseIsoDate(iso), locale), locale) === iso,
      );
      fc.assert(roundTrip, { seed: 1, numRuns: 25 });
    }
  });

  it('shows a date as Intl writes it, or else as ISO, in every locale', () => {
    const options = {
      calendar: 'gregory',
      timeZone: 'UTC',
      year: 'numeric',
      month: '2-digit',
      day: '2-digit',
    };
    for (const locale of locales) {
      const format = new Intl.DateTimeFormat(locale, options);
      const agrees = fc.property(dateBetween('1600-01-01', '2399-12-31'), (iso) =>
        [format.format(new Date(iso)), iso].includes(formatDate(parseIsoDate(iso), locale)),
      );
      fc.assert(agrees, { seed: 1, numRuns: 10 });
    }
  });

  it('reads the medium, long and full dates of every locale', () => {
    const misread = [];
    for (const locale of locales.filter((name) => !name.endsWith('hanidec'))) {
      for (const dateStyle of ['medium', 'long', 'full']) {
        const format = new Intl.DateTimeFormat(locale, { dateStyle, calendar: 'gregory', timeZone: 'UTC' });
        for (const iso of fc.sample(dateBetween('1900-01-01', '2100-01-01'), { seed: 2, numRuns: 30 })) {
          const text = format.format(new Date(iso));
          if (read(text, locale) !== iso) misread.push(`${locale} "${text}": ${read(text, locale)}`);
        }
      }
    }
    expect(misread.join('\n')).to.equal('');
  });

  it('gives a real date or a problem for any text', () => {
    const piece = fc.oneof(fc.nat(3000), fc.constantFrom('/', ' ', 'mar', '年', 'T', ':'), fc.string());
    const text = fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join(''));
    const total = fc.property(text, fc.constantFrom('en-US', 'ja', 'fa', 'th'), (typed, locale) => {
      const { date, problem } = parseDate(typed, { locale, today });
      return date ? parseIsoDate(date.toString()) !== undefined : typeof problem === 'string';
    });
    fc.assert(total, { seed: 3, numRuns: 500 });
  });
});
