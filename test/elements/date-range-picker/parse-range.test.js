import { expect } from 'chai';
import { parseIsoDate } from '../../../elements/shared/pickers/dates/date-locale.js';
import { parseRange } from '../../../elements/shared/pickers/dates/parse-range.js';
import { lacksLocale } from '../../../elements/shared/pickers/per-locale.js';

const today = parseIsoDate('2026-06-15');

function read(text, locale) {
  const { start = '', end = '', problem, cause } = parseRange(text, { locale, today });
  return cause?.word ?? problem ?? `${start}/${end}`;
}

describe('parseRange', () => {
  const cases = {
    'en-US': {
      '2027-03-05/2027-03-09': [
        ...[
          '3/5/2027 – 3/9/2027',
          '3/5/27-3/9/27',
          '3/5/2027 3/9/2027',
          'from 3/5/27 to 3/9/27',
          '03052027-03092027',
        ],
        ...['2027-03-05/2027-03-09', '2027-03-05-2027-03-09', '2027-03-05..2027-03-09', '3-5-27 - 3-9-27'],
        ...['March 5-9, 2027', '5 to 9 March 2027', 'Mar 5th – 9th 2027', '3/5 - 3/9/2027', '3/5-9/2027'],
        '3/5/2027 10:00 AM – 3/9/2027 4:00 PM',
      ],
      '2026-06-15/2026-06-16': ['today - tomorrow'],
      '2027-03-05/': ['3/5/2027', '3/5/2027 –'],
      '/2027-03-09': ['– 3/9/2027'],
      incomplete: ['3/5 - 3/9', '3/5/2027 - 3/9', '3/5/27 – 04/19', 'March 5 - 27'],
      noSuchDay: ['2/20/2027 - 2/30/2027'],
      ish: ['3/5/2027 - 3/9/2027 ish'],
      unreadable: ['3/5/2027 - soon', '3/5/27 - 3/9/27 - 3/12/27'],
    },
    de: { '2027-03-05/2027-03-09': ['5.-9.3.27', 'vom 5. bis 9. März 2027'] },
    fr: { '2027-03-05/2027-03-09': ['du 5 au 9 mars 2027'] },
    ja: { '2027-03-05/2027-03-09': ['2027年3月5日～9日', '2027/3/5〜3/9'] },
  };
  for (const [locale, groups] of Object.entries(cases)) {
    it(`reads what people write in ${locale}`, () => {
      const pairs = Object.entries(groups).flatMap(([range, texts]) => texts.map((text) => [text, range]));
      expect(pairs.map(([text]) => [text, read(text, locale)])).to.eql(pairs);
    });
  }

  it('shares no day between two months', () => {
    expect(read('5 – 9/3/2027', 'en-US')).not.to.include('/');
  });

  it('reads the ranges that Intl writes', () => {
    const misread = [];
    const locales =
      'en-US en-GB de fr es pt-BR it nl sv fi pl cs hu ru el tr he ar-EG hi th vi ja ko zh zh-TW';
    for (const locale of locales.split(' ').filter((name) => !lacksLocale(name))) {
      for (const dateStyle of ['short', 'medium', 'long']) {
        const format = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' });
        for (const end of ['2027-03-19', '2027-04-02', '2028-01-03']) {
          const text = format.formatRange(new Date('2027-03-15'), new Date(end));
          const found = read(text, locale);
          if (found !== `2027-03-15/${end}`) misread.push(`${locale} "${text}": ${found}`);
        }
      }
    }
    expect(misread.join('\n')).to.equal('');
  });
});
