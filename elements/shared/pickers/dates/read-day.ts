import { lacksLocale } from '../per-locale.js';
import { dateLocale, parseIsoDate, utcDate, type DateField } from './date-locale.js';
import { dateParts, readWords, type DateParts, type DateWords } from './date-parts.js';
import { chooseReading, type DateContext, type DateProblem, type DateReading } from './date-reading.js';
import { relativeDays } from './date-words.js';
import { fieldOrders, yearMonthDay } from './field-order.js';
import { localCalendar } from './local-calendar.js';
import { toDate, type Fields } from './to-date.js';

/** "The 2nd Tuesday of March" is not its 2nd day. */
const countedWeekday = /\d(st|nd|rd|th) (mon|tue|wed|thu|fri|sat|sun)/;

/** Reads prepared text that is one date and nothing else. */
export function readDay(text: string, context: DateContext): DateReading {
  const { locale, today } = context;
  if (/[^\p{L}\p{M}\p{P}\d °]/u.test(text) || countedWeekday.test(text)) return { problem: 'unreadable' };

  // ISO is Gregorian even where its year could be one of the local calendar.
  const iso = parseIsoDate(text.replace(/^[^\p{L}\d]+|[^\p{L}\d]+$/gu, ''));
  if (iso) return { date: iso };

  if (!/\d/.test(text)) {
    const days = relativeDays(locale).meaningsOf(text);
    if (days.length) return chooseReading(days.map((count) => ({ date: today.add({ days: count }) })));
  }
  const parts = dateParts(text, locale);
  return chooseReading(readWords(parts, locale).flatMap((words) => readWith(parts, words, context)));
}

function readWith(parts: DateParts, words: DateWords, context: DateContext): DateReading[] {
  const layouts = layoutsOf(parts, words, context.locale);
  if (!Array.isArray(layouts)) return [layouts];
  return layouts.map((fields) => {
    const reading = toDate(fields, words, context);
    if (words.weekday === undefined || !('date' in reading)) return reading;
    const isRight = utcDate(reading.date).getUTCDay() === words.weekday;
    return isRight ? reading : { problem: 'wrongWeekday', actual: reading.date };
  });
}

/** The ways in which the numbers can fill the fields. */
function layoutsOf(parts: DateParts, words: DateWords, locale: string): Fields[] | DateProblem {
  const { numbers, marks } = parts;
  const needed = words.month ? 2 : 3;
  const isCompact = needed === 3 && numbers.length === 1 && /^(\d{6}|\d{8})$/.test(numbers[0]);
  if (isCompact) return splitCompact(numbers[0], locale);
  if (numbers.length > needed || numbers.some((digits) => digits.length > 4)) return [];
  if (numbers.length < needed) {
    const isNamed = Boolean(words.month) || words.weekday !== undefined || marks.includes('month');
    return numbers.length || isNamed ? { problem: 'incomplete', isNamed } : [];
  }
  const orders = fieldOrders(parts, words, locale);
  return Array.isArray(orders) ? orders.map((order) => fill(order, (_, index) => numbers[index])) : orders;
}

function fill(order: DateField[], digitsOf: (field: DateField, index: number) => string): Fields {
  return Object.fromEntries(order.map((field, index) => [field, digitsOf(field, index)])) as Fields;
}

/** Digits with no separators, as a numeric keypad gives them. */
function splitCompact(digits: string, locale: string): Fields[] | DateProblem {
  const { order } = dateLocale(locale);
  const split = (fields: DateField[]): Fields => {
    let at = 0;
    return fill(fields, (field) => digits.slice(at, (at += field === 'year' ? digits.length - 4 : 2)));
  };
  if (digits.length === 6) return lacksLocale(locale) ? { problem: 'shortYear' } : [split(order)];
  // The year's place is known only from a likely value. No month is 19, 20 or 21, so one layout at most is a date.
  const [firstYear, lastYear] = localCalendar(locale)?.years ?? [0, -1];
  const layouts = [split(order), split(yearMonthDay)];
  const modern = layouts.filter(({ year }) => /^(19|20|21)/.test(year));
  const local = layouts.slice(0, 1).filter(({ year }) => +year >= firstYear && +year <= lastYear);
  return [...modern, ...local];
}
