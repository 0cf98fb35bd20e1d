import type { CalendarDate } from '@internationalized/date';
import { perLocale } from '../per-locale.js';
import { findTimes } from '../times/find-time.js';
import { readTyped, type Unreadable } from '../timestamps.js';
import { cut, hasLetters } from '../typed-text.js';
import { dateLocale, datePattern, parseIsoDate, utcDate } from './date-locale.js';
import { chooseReading, type DateContext, type DateReading } from './date-reading.js';
import { readDay } from './read-day.js';

export { parseIsoDate };

/** Reads a date as people type or paste it, and drops its time. Where it would have to guess, it names the problem. */
export function parseDate(typed: string, context: DateContext): DateReading | Unreadable {
  return readTyped(typed, context.locale, (text) => {
    const reading = readWithTime(text, context);
    // `Intl` puts a zone alone where the time would be: "March 5, 2027 at EST".
    return 'date' in reading || !text.includes(cut)
      ? reading
      : chooseReading([reading, readWithTime(text.replace(cut, ' 0:00 '), context)]);
  });
}

function readWithTime(text: string, context: DateContext): DateReading {
  const whole = readDay(text, context);
  if ('date' in whole || !/[:\p{L}]|\d\.\d\d(?![\d.])|\d\.\d\d\.\d\d(?!\d)/u.test(text)) return whole;
  const problems: DateReading[] = [whole];
  for (const { reading, rest } of findTimes(text, context.locale)) {
    if (!('time' in reading)) continue;
    const day: DateReading =
      /\d/.test(rest) || hasLetters(rest) ? readDay(rest, context) : { problem: 'incomplete' };
    if ('date' in day) return day;
    problems.push(day);
  }
  return chooseReading(problems);
}

function readsBack(date: CalendarDate, locale: string): boolean {
  const reading = parseDate(dateLocale(locale).numeric.format(utcDate(date)), { locale, today: date });
  return 'date' in reading && reading.date.compare(date) === 0;
}

function fillPattern(date: CalendarDate, locale: string): string {
  const [year, month, day] = date.toString().split('-');
  return datePattern(locale, { year, month, day });
}

/** Only years far from ours can be taken for those of a local calendar, so one trial stands for all the near ones. */
const nearYears = perLocale((locale) => {
  const trial = parseIsoDate('2027-03-05')!;
  return {
    areReadBack: readsBack(trial, locale),
    // Filling it in is far quicker than `Intl`, but knows only the digits 0 to 9.
    fitPattern: fillPattern(trial, locale) === dateLocale(locale).numeric.format(utcDate(trial)),
  };
});

/** The locale's numeric date, or ISO where that would be read back as another day. */
export function formatDate(date: CalendarDate, locale: string): string {
  const { numeric, isoOnly } = dateLocale(locale);
  if (isoOnly || date.year < 1000) return date.toString();
  const near = date.year >= 1600 && date.year < 2400 ? nearYears(locale) : undefined;
  if (!(near?.areReadBack ?? readsBack(date, locale))) return date.toString();
  return near?.fitPattern ? fillPattern(date, locale) : numeric.format(utcDate(date));
}
