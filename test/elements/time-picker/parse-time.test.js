import { expect } from 'chai';
import fc from 'fast-check';
import { formatTime, isoTime, parseTime } from '../../../elements/time-picker/parse-time.js';
import { locales } from '../support/locales.js';

function read(text, locale) {
  const reading = parseTime(text, locale);
  return reading.time ? isoTime(reading.time) : reading.problem;
}

describe('parseTime', () => {
  const cases = {
    'en-US': {
      '09:00': ['9', '09', '900', '9a', '9 AM', '9:', "9 o'clock", '9:0'],
      '09:30': [
        '930',
        '0930',
        '9:30',
        '9.30',
        '9,30',
        '9 30',
        ' 9 : 30 ',
        '9h30',
        '09:30:59',
        '９：３０',
        '٩:٣٠',
      ],
      '21:30': [
        ...['9:30 pm', '9:30PM', '930p', '9.30 P.M.', '9:30\u202fPM', '\u200e9:30\u00a0p. m.', 'pm 9:30'],
        ...['2130', '21:30', '21:30:00.000', '2024-03-05T21:30:00+02:00', '9:30 in the evening'],
      ],
      '00:00': ['12 am', '12:00 AM', '0', '0000', 'midnight', '12 midnight'],
      '00:30': ['12:30 am', '0:30 am', '030'],
      '12:00': ['12', '12 pm', 'noon', '12 noon'],
      noSuchHour: ['24', '24:00', '25:00', '93', '2500'],
      noSuchMinute: ['9:60', '975'],
      shortMinute: ['9:3', '9.5'],
      wrongPeriod: ['13 am', '13:00 pm', '0 pm'],
      unreadable: ['soon', 'pm', '-9', '9 am pm', '12345', '9:300', '3/5', '9:30 xm', '1 '.repeat(5000)],
    },
    de: { '21:30': ['21.30 Uhr', '9:30 abends', '9:30 pm'], '02:00': ['2 Uhr nachts'] },
    fr: { '21:30': ['21h30', '21 h 30'], '21:00': ['21h'], '12:00': ['midi'], '00:00': ['minuit'] },
    es: { '21:30': ['9:30 p. m.', '9:30 de la noche'] },
    el: { '21:30': ['9:30 μ.μ.', '9:30 μμ'], '09:30': ['9:30 π.μ.'] },
    tr: { '21:30': ['ÖS 9:30'], '09:30': ['öö 9:30'] },
    ja: { '21:30': ['午後9時30分', '午後9時半', '21時30分'], '12:30': ['午後0:30'], '09:05': ['9時5分'] },
    zh: { '21:30': ['下午9:30', '晚上9点半', '下午21:30'], '01:00': ['凌晨1点'], '12:30': ['中午12:30'] },
    ko: { '21:30': ['오후 9:30', '오후 9시 30분'], '00:10': ['오전 12:10'] },
    'ar-EG': { '21:30': ['٩:٣٠ م'], '09:30': ['٩:٣٠ ص'] },
  };
  for (const [locale, groups] of Object.entries(cases)) {
    for (const [expected, texts] of Object.entries(groups)) {
      it(`gives ${expected} in ${locale}`, () => {
        expect(texts.map((text) => [text, read(text, locale)])).to.eql(texts.map((text) => [text, expected]));
      });
    }
  }

  it("reads every locale's own times on both clocks, and shows those", () => {
    const times = fc.sample(fc.record({ hour: fc.nat(23), minute: fc.nat(59) }), { seed: 1, numRuns: 20 });
    times.push({ hour: 0, minute: 0 }, { hour: 12, minute: 0 });
    const misread = [];
    for (const locale of locales) {
      for (const hour12 of [true, false]) {
        const hourCycle = hour12 ? 'h12' : 'h23';
        const format = new Intl.DateTimeFormat(locale, { timeStyle: 'short', hourCycle, timeZone: 'UTC' });
        for (const time of times) {
          const texts = [formatTime(time, locale, hour12)];
          if (!locale.endsWith('hanidec')) {
            texts.push(format.format(Date.UTC(2024, 0, 1, time.hour, time.minute)));
            if (hour12) expect(texts[0], locale).not.to.equal(isoTime(time));
          }
          for (const text of texts) {
            if (read(text, locale) !== isoTime(time))
              misread.push(`${locale} "${text}": ${read(text, locale)}`);
          }
        }
      }
    }
    expect(misread.join('\n')).to.equal('');
  });
});
