// Which number is the year, which the month and which the day. A year of two digits looks like a day or an hour,
// so it is believed only where the signs round it are those of one date.
import { hasLetters, withoutSpaces } from '../typed-text.js';
import { dateLocale, type DateField } from './date-locale.js';
import type { DateParts, DateWords } from './date-parts.js';
import type { DateProblem } from './date-reading.js';
import { ownOrders } from './own-layouts.js';

type Order = DateField[];

export const yearMonthDay: Order = ['year', 'month', 'day'];
const dayMonthYear: Order = ['day', 'month', 'year'];
const monthDayYear: Order = ['month', 'day', 'year'];
const dayYear: Order = ['day', 'year'];
const yearDay: Order = ['year', 'day'];

const range: DateProblem = { problem: 'unreadable', isRange: true };
const shortYear: DateProblem = { problem: 'shortYear' };

/** Where no one writes the year last. In Canada and Sweden, people do. */
const yearAlwaysFirst = /^(ja|zh|yue|ko|hu|mn)\b/;
const englishMonth = /^[-./ ]?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[-./ ]?$/;

/** "1030" after a date and a space is a time, and no year of the Middle Ages. */
const isClockLike = (digits: string): boolean => /^(0\d|1[0-6])[0-5]\d$/.test(digits);

const isLong = (digits: string): boolean => digits.length > 2;

/** The orders that the numbers can have, or why they have none. */
export function fieldOrders(parts: DateParts, words: DateWords, locale: string): Order[] | DateProblem {
  const orders = words.month ? besideName(parts, words.monthAt!, locale) : ofNumbers(parts, words, locale);
  return Array.isArray(orders) ? orders.filter((order) => fitsMarks(order, parts)) : orders;
}

function fitsMarks(order: Order, { marks }: DateParts): boolean {
  return order.every((field, index) => (marks[index] ?? field) === field);
}

function ofNumbers(parts: DateParts, words: DateWords, locale: string): Order[] | DateProblem {
  const { numbers, marks, gaps, separators } = parts;
  const fits = (order: Order): boolean =>
    fitsMarks(order, parts) && order.every((field, index) => field === 'year' || !isLong(numbers[index]));
  const isIso = isLong(numbers[0]) && !hasLetters(separators);
  // In "5.3. 10" the date is over before the 10.
  const endsLoosely = /^\S$/.test(gaps[1]) && /^\P{L}? $/u.test(gaps[2]) && !numbers.some(isLong);
  const own = isIso || endsLoosely ? [] : ownOrders(parts, words, locale).filter(fits);
  if (own.length) return own;

  const { order } = dateLocale(locale);
  let orders = [order];
  if (marks.some(Boolean)) orders = [yearMonthDay, monthDayYear, dayMonthYear].filter(fits);
  else if (isLong(numbers[0])) orders = [yearMonthDay];
  // A locale that puts the year first has no rule for what precedes a final year.
  else if (order[0] === 'year' && isLong(numbers[2])) orders = [dayMonthYear, monthDayYear];
  const hasLocalEra = typeof words.era === 'number';
  return orders.map((each) => doubtAbout(each, parts, hasLocalEra, locale)).find(Boolean) ?? orders;
}

/** Why three numbers in this order may be something other than one date. */
function doubtAbout(
  order: Order,
  { numbers, marks, gaps }: DateParts,
  hasLocalEra: boolean,
  locale: string,
): DateProblem | undefined {
  const yearAt = order.indexOf('year');
  const [byYear, byDay] = yearAt === 0 ? [gaps[1], gaps[2]] : [gaps[2], gaps[1]];
  const [yearSign, daySign] = [byYear, byDay].map(withoutSpaces);
  const isPhotoDate = yearAt === 0 && isLong(numbers[0]) && yearSign === ':' && daySign === ':';
  if (!isPhotoDate && /[^-.,/\\_。、،·・\p{L}\p{M}]/u.test(daySign)) return { problem: 'unreadable' };
  // "3 of 5 2027" has its day first, whatever the locale.
  if (hasLetters(daySign) && order === dateLocale(locale).order && order[0] === 'month')
    return { problem: 'unreadable' };
  if (daySign.includes('-') && !hasLetters(daySign) && !yearSign.includes('-')) return range;

  // "2027-03 10" and "3/5 1030" end in something other than a day or a year.
  const endsApart = gaps[2] === ' ' && /^[-./]$/.test(gaps[1]);
  if (endsApart && (yearAt === 0 || isClockLike(numbers[2]))) return { problem: 'unreadable' };

  const isSurelyYear = isLong(numbers[yearAt]) || marks[yearAt] || hasLocalEra || /'$/.test(yearSign);
  if (isSurelyYear) return undefined;
  if (yearSign !== daySign) return yearSign.includes('-') && yearAt ? range : shortYear;
  if (byYear.includes(' ') && !byDay.includes(' ')) return shortYear;
  if (marks.includes('month')) return daySign === '-' ? undefined : shortYear;
  return yearAt === 0 && !yearAlwaysFirst.test(locale) ? shortYear : undefined;
}

/** The order of two numbers that go with a month's name, which stands in the gap `monthAt`. */
function besideName(
  { numbers, marks, gaps }: DateParts,
  monthAt: number,
  locale: string,
): Order[] | DateProblem {
  // "March 5 1030" and "March 2027 10" end in something other than a year or a day.
  const endsApart = monthAt === 0 && gaps[1] === ' ' && (isClockLike(numbers[1]) || isLong(numbers[0]));
  if (endsApart || /^0\d\d/.test(numbers[1])) return { problem: 'unreadable' };
  if (isLong(numbers[0]) || marks[0] === 'year') return [yearDay];
  if (isLong(numbers[1]) || marks[1] === 'year') return [dayYear];

  const gap = gaps[1];
  const doubt = gap.includes('-') ? range : shortYear;
  const { longOrder, month } = dateLocale(locale);
  if (/[^-.,/،'() \p{L}\p{M}]/u.test(gap)) return shortYear;
  if (monthAt === 0) {
    const isPlain = /^(\.?[,،] ?'?|\.? '?|')$/.test(gap) || (gap !== '' && gaps[0].endsWith(gap));
    return isPlain ? [dayYear] : doubt;
  }
  if (monthAt === 2)
    return longOrder.join() === 'year,day,month' && /[.\p{L}]/u.test(gap) ? [yearDay] : doubt;

  const [opens, closes] = [/^[ .]*[-/]/.test(gap), /[-/][ ']*$/.test(gap)];
  if (closes && !opens) return doubt;
  if (longOrder[0] !== 'year' || Number(numbers[1]) > 31) return [dayYear];
  // Spreadsheets and databases write "05-Mar-27" in every country.
  const isExported = closes || /^\p{L}+$/u.test(gap);
  if (!englishMonth.test(gap)) return closes ? [dayYear, yearDay] : [yearDay];
  const hasLatinMonths = /\p{sc=Latin}/u.test(month.format(0));
  return isExported || !hasLatinMonths ? [dayYear] : [dayYear, yearDay];
}
