import { expect } from 'chai';
import { parseDate, parseIsoDate } from '../../../elements/shared/pickers/dates/parse-date.js';
import { lacksLocale } from '../../../elements/shared/pickers/per-locale.js';
import { isoTime, parseTime } from '../../../elements/time-picker/parse-time.js';
import { dateStyles, dateTimeStyles, intlTexts, timeStyles } from '../support/intl-texts.js';
import { locales } from '../support/locales.js';

const today = parseIsoDate('2026-06-15');

const calendars =
  `ar-SA-u-ca-islamic-umalqura ar-u-ca-islamic-civil en-u-ca-buddhist en-u-ca-hebrew en-u-ca-japanese
  en-u-ca-persian zh-TW-u-ca-roc`.split(/\s+/);

// Kyrgyz writes year-day-month, which is read as ISO.
const checked = [...locales, ...calendars].filter((locale) => locale !== 'ky' && !lacksLocale(locale));

describe('whatever Intl writes', () => {
  it('is tried in 40 locales at least', () => {
    expect(checked.length).to.be.at.least(40);
  });

  for (const locale of checked) {
    it(`is read in ${locale}`, () => {
      const misread = [];
      for (const { text, date } of intlTexts(locale, [...dateStyles, ...dateTimeStyles])) {
        const reading = parseDate(text, { locale, today });
        // With an era, Finnish has "3.1.2027" both for 3 January and for 1 March.
        const namesIt = /^fi/.test(locale) && [reading.first, reading.second].map(String).includes(date);
        if (String(reading.date) !== date && !namesIt)
          misread.push(`${text}: ${reading.date ?? reading.problem}`);
      }
      for (const { text, time } of intlTexts(locale, [...timeStyles, ...dateTimeStyles])) {
        const reading = parseTime(text, locale);
        const found = reading.time ? isoTime(reading.time) : reading.problem;
        if (found !== time) misread.push(`${text}: ${found}`);
      }
      expect(misread.join('\n')).to.equal('');
    });
  }
});
