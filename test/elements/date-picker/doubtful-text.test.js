import { expect } from 'chai';
import { parseDate, parseIsoDate } from '../../../elements/shared/pickers/dates/parse-date.js';
import { isoTime, parseTime } from '../../../elements/time-picker/parse-time.js';

const today = parseIsoDate('2026-06-15');
const nameOf = ({ problem, cause }) => cause?.word ?? cause?.name ?? problem;

function readDate(text, locale) {
  const reading = parseDate(text, { locale, today });
  return reading.date?.toString() ?? nameOf(reading);
}

function readTime(text, locale) {
  const reading = parseTime(text, locale);
  return reading.time ? isoTime(reading.time) : nameOf(reading);
}

/** `refused` stands for any problem; another name is the problem, its cause or the unknown word. */
function check(read, cases) {
  for (const [locale, groups] of Object.entries(cases)) {
    it(`gives the right value or the cause in ${locale}`, () => {
      const wrong = Object.entries(groups).flatMap(([expected, texts]) =>
        texts.flatMap((text) => {
          const found = read(text, locale);
          const isRight = expected === 'refused' ? !/^\d/.test(found) : found === expected;
          return isRight ? [] : [`"${text}" gives ${found}, not ${expected}`];
        }),
      );
      expect(wrong.join('\n')).to.equal('');
    });
  }
}

describe('typed dates that could be misread', () => {
  check(readDate, {
    'en-US': {
      '2027-03-05': [
        ...[
          'March 5, 2027 at 10',
          'March 5 27 at 10',
          '3/5/27 10am',
          '3/5/2027 - 10:00',
          '3 PM March 5, 2027',
        ],
        ...['5th 3 2027', 'on Friday, the 5th of March, 2027', '05MAR27', 'Mar-05-27', 'March 5, 2027 AD'],
        ...[
          '20270305T233000Z',
          '2027-03-05T23:30+01:00[Europe/Berlin]',
          '2027:03:05 23:30:00',
          '3/5/2027 EST',
        ],
        ...['05/Mar/2027:23:30:00 +0100', '2027-03-05 23:30:00-05', 'Fri Mar 5 23:30:00 PST 2027', "3/5 '27"],
      ],
      '2026-06-16': ['tomorrow at 10', 'Tomorrow 10:30 pm'],
      incomplete: [
        'March 5 at 10',
        'March 5 10am',
        'March 5 10 am',
        'March 5, 10:30',
        '3/5 at 10',
        'Mar-27',
        '10:11:12',
      ],
      range: [
        'March 5-10',
        '5-10 March',
        '5 March - 10',
        '3/5-10',
        '3-5/2027',
        'March 5 to 10',
        '3/5/2027 - 3/9/2027',
      ],
      after: ['after March 5, 2027'],
      refused: [
        ...['March 5 10', 'March 5, 10'].map((text) => `${text}-11am`),
        ...[
          '3/5 10',
          'March 5 & 10',
          'March 5/6',
          '5, 10 March',
          'March 5th 10th',
          'March 5 10.30',
          'March 5 0930',
          'March 5 1030',
          '3/5 1030',
          '2027-03 10',
          'March 2027 10',
        ],
        ...[
          'March 5 10 a',
          'March 5 10p',
          'March 5 10:11:12',
          'March 5 10:30 11',
          'March 5 EST 10',
          '3/5/2027 10',
        ],
        ...[
          'March 5-9, 2027',
          '2nd Tuesday of March 2027',
          '3 of 5 2027',
          'March 5, 44 BC',
          '3/5/2027 B.C.',
          'Q1 5 27',
        ],
        ...[
          '46451',
          '46451.5',
          '1804204800',
          '2027-W09-5',
          '2027-064',
          '3/5/2027 25:00',
          '3 & 5 2027',
          'today + 1',
        ],
      ],
    },
    sv: { '2027-03-05': ['27-03-05'], shortYear: ['05/03/27'] },
    de: {
      '2027-03-05': ['am 5. März 2027 um 10 Uhr', '5.3.27 10.30', '5.3.2027, 10:30 MEZ', '05-Mrz-27'],
      '2026-06-17': ['übermorgen'],
      refused: [
        '5. März um 10',
        '5. März 10 Uhr',
        '5.-10.3.',
        '5.3. 10',
        '5. bis 10. März',
        '5.3.2027 v. Chr.',
      ],
    },
    fr: {
      '2027-03-05': ['5 mars 2027 à 12h30', '5 mars 27 à 11 h'],
      refused: [
        '5 mars à 10',
        '5 mars 10 h 11',
        '5 mars 25 h 11',
        '5 et 10 mars',
        'du 5 au 10 mars',
        '5 mars 10h',
        '5 mars 10 h à 12 h',
        '5 mars 10 h, 12 h',
      ],
    },
    es: {
      '2027-03-05': ['5 de marzo de 27', '5 de marzo de 2027 a las 10'],
      refused: [
        '5 de marzo a las 10',
        '5 a 10 de marzo de 2027',
        '5 a 10 de marzo',
        'mar 05/03',
        '5 de marzo de 10 a 11',
      ],
    },
    hu: { '2027-03-05': ['27. márc. 5.', '05-Mar-27'], ambiguous: ['05-márc.-27'] },
    ja: {
      '2027-03-05': [
        '05-Mar-27',
        '5-Mar-27',
        '5 Mar 27',
        '05MAR27',
        '令和9年3月5日',
        'R9.3.5',
        '05.Mar.27',
        '27年3月5日 10時',
      ],
      '2027-03-01': ['2027/3/1 月'],
      '2019-05-01': ['令和元年5月1日'],
      '1989-01-08': ['平成1年1月8日', 'H1/1/8'],
      refused: ['3月5日 10', '3月5日10時', '2027年3-5月', '3月5-7日', '05-3月-27', '2027年3月5日～9日'],
    },
    // 2 March 2010 was a Tuesday, which is "В", and the 4th a Thursday, "Ч".
    ru: { incomplete: ['2 марта в 10', '4 марта 10 ч'] },
    ko: { '2027-01-05': ['2027. 1. 5. 오후 3:04', '05-Jan-27'] },
    vi: {
      '2027-03-05': ['tháng 3 ngày 5 năm 2027', 'Th 6, 5/3/2027', '15:04 5/3/27'],
      refused: ['5 tháng 3 10'],
    },
    th: { '2027-03-05': ['5/3/70', '5 มี.ค. 70', '5/3/2027 ค.ศ.'], ambiguous: ['5/3/27'] },
    fa: { '2027-03-05': ['۱۴ اسفند ۱۴۰۵'], noSuchDay: ['۱۴۰۵/۱۲/۳۰'], refused: ['۱۴ اسفند ۲۰۲۷'] },
    'zh-TW': { '2010-03-05': ['民國99年3月5日'], refused: ['民國前5年3月5日'] },
    'en-u-ca-indian': { ambiguous: ['12/14/1948'] },
    // No browser has this locale, which is kept for private use.
    qaa: {
      '2027-03-05': ['2027-03-05', '5 March 2027'],
      '2027-12-25': ['25.12.2027'],
      ambiguous: ['5.3.2027', '3/5/2027'],
      shortYear: ['5.3.27', '05.03.27', '050327'],
    },
  });

  it('never takes Icelandic for American, whether or not the browser has it', () => {
    expect(readDate('5.3.2027', 'is')).to.be.oneOf(['2027-03-05', 'ambiguous']);
  });
});

describe('typed times that could be misread', () => {
  check(readTime, {
    'en-US': {
      '15:04': [
        ...[
          '3:04 PM EST',
          '3:04 PM Eastern Standard Time',
          '15:04 UTC',
          '15:04Z',
          '15:04+02:00',
          '15:04 -0500',
        ],
        ...[
          'at 3:04p',
          '3/5/2027 3:04 PM',
          'Friday 3:04 PM',
          'Mar 5, 3:04 PM',
          '2027-03-05T15:04-05:00',
          '15:04 h',
        ],
        ...['Fri Mar 05 2027 15:04:05 GMT-0500 (Eastern Standard Time)', '3:04 PM America/New_York'],
      ],
      '00:00': ['12 at night'],
      range: [
        '10-11am',
        '10-11',
        '10:00-11:00',
        '10am - 11am',
        '10 to 11',
        '0900-1100',
        '10.30 - 11.30',
        '11-noon',
      ],
      pn: ['3:04 pn'],
      refused: [
        ...[
          '10am 11',
          '10 11:00',
          '10, 11',
          '10 and 11',
          '10 min',
          '2 hours',
          '10 s',
          '10h 12h',
          '9:30 10',
          '9 30 45',
          '9%',
        ],
        ...[
          '05.03.27',
          '3/5/2027',
          '3 noon',
          'half past 9',
          '9:30,10',
          '10 ET 11',
          '10:00 EST - 11:00',
          '10 a 11am',
        ],
      ],
    },
    fr: {
      '12:30': ['à 12h30', 'À 12 h 30', 'a 12h30'],
      refused: ['10 à 11', '10h-12h', '12h30 à 14h', 'de 10h à 12h', '10 et 11'],
    },
    es: { '12:30': ['a las 12:30'], '01:00': ['a la 1'], refused: ['10 a 11', 'de 10 a 11'] },
    it: { '12:30': ['alle 12:30', 'ore 12.30'] },
    de: {
      '12:30': ['um 12:30 Uhr', '12 Uhr 30', '12:30 am 5.3.2027'],
      refused: ['10 vor 12', 'halb 9', '10 bis 11'],
    },
    fi: { '15:04': ['klo 15.04.05'] },
    cs: { '03:04': ['v 3:04'] },
    ja: { refused: ['9時5分前', '10分', '10時～11時'] },
    ko: { '15:04': ['2027. 1. 5. 오후 3:04', '3:04 PM EST'] },
    zh: { '00:00': ['晚上12点'], refused: ['3点一刻'] },
    'en-u-hc-h24': { '00:05': ['24:05'] },
    'en-u-hc-h11': { '12:05': ['0:05 PM'] },
  });
});
