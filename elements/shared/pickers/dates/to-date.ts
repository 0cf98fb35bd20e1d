import { CalendarDate } from '@internationalized/date';
import { utcDate, type DateField } from './date-locale.js';
import { chooseReading, type DateContext, type DateReading } from './date-reading.js';
import type { DateWord } from './date-words.js';
import { localCalendar, localFields, monthsOf, type LocalCalendar } from './local-calendar.js';

/** The digits of each field, as typed. A month that was named has none. */
export type Fields = Record<Exclude<DateField, 'month'>, string> & { month?: string };

interface Numbers {
  year: number;
  month: number | string;
  day: number;
}

const unreadable = { problem: 'unreadable' } as const;

/** Finds the calendar and the century that the fields are meant in, and the day that they give. */
export function toDate(fields: Fields, words: DateWord, context: DateContext): DateReading {
  if (fields.day.length > 2 || (fields.month ?? '').length > 2 || fields.year.length > 4) return unreadable;
  if (words.era === 'before') return unreadable;
  const numbers = {
    year: Number(fields.year),
    month: words.month ?? Number(fields.month),
    day: Number(fields.day),
  };
  const digits = fields.year.length;
  const inGregorian = (): DateReading => {
    if (digits === 2 && !words.era) return gregorianDate({ ...numbers, year: fullYear(numbers, context) });
    return digits === 4 || (digits === 3 && words.era) ? gregorianDate(numbers) : tooShort(numbers);
  };

  const local = localCalendar(context.locale);
  const isSaidLocal = typeof words.era === 'number' || typeof words.month === 'string';
  const isSaidGregorian = words.era === 'common' || (typeof words.month === 'number' && !local?.sharesMonths);
  if (isSaidLocal && isSaidGregorian) return unreadable;
  if (!local || isSaidGregorian) return inGregorian();

  const inLocal = (): DateReading => localDate(numbers, digits, words, local, context);
  const [first, last] = local.years ?? [];
  if (isSaidLocal || (first && last && numbers.year >= first && numbers.year <= last)) return inLocal();
  if (digits === 2 && local.shortensYears) return nearerIfLocal(inLocal(), inGregorian(), context);
  // The Ethiopic or Indian year is so near the Gregorian one that the number does not tell them apart.
  return local.years || local.sharesMonths ? inGregorian() : chooseReading([inGregorian(), inLocal()]);
}

function tooShort({ month }: Numbers): DateReading {
  return typeof month === 'number' && (month < 1 || month > 12)
    ? { problem: 'noSuchMonth', month }
    : { problem: 'shortYear' };
}

function gregorianDate({ year, month, day }: Numbers): DateReading {
  if (typeof month === 'string' || year < 1 || year > 9999) return unreadable;
  if (month < 1 || month > 12) return { problem: 'noSuchMonth', month };
  const start = new CalendarDate(year, month, 1);
  return dayOf('gregory', start, start.calendar.getDaysInMonth(start), day);
}

function dayOf(calendar: string, month: CalendarDate, days: number, day: number): DateReading {
  if (day < 1 || day > days) return { problem: 'noSuchDay', calendar, month, days };
  return { date: month.add({ days: day - 1 }) };
}

function localDate(
  numbers: Numbers,
  digits: number,
  { era }: DateWord,
  { name, sharesMonths, years }: LocalCalendar,
  { today }: DateContext,
): DateReading {
  const { month, day } = numbers;
  const thisYear = localFields(name, utcDate(today).getTime()).year;
  // Japan and Taiwan count from a recent year, so their short years are whole.
  const isShortened = digits < 4 && thisYear >= 1000;
  if (isShortened && digits !== 2) return { problem: 'shortYear' };
  const year = isShortened ? withinTwentyAhead(numbers.year, thisYear) : numbers.year;
  const isFarOff = thisYear < 1000 ? year > 199 : years && !era && (year < years[0] || year > years[1]);
  if (year === 0 || isFarOff) return unreadable;

  if (sharesMonths) {
    const offset = typeof era === 'number' ? era : today.year - thisYear;
    return gregorianDate({ year: year + offset, month, day });
  }
  const months = monthsOf(name, year);
  const found = typeof month === 'string' ? months.find((each) => each.name === month) : months[month - 1];
  if (found) return dayOf(name, found.start, found.days, day);
  return months.length && typeof month === 'number' ? { problem: 'noSuchMonth', month } : unreadable;
}

/** Two digits are the local calendar's year, unless they would give a nearer day as a Gregorian one. */
function nearerIfLocal(local: DateReading, gregorian: DateReading, { today }: DateContext): DateReading {
  if (!('date' in local && 'date' in gregorian)) return local;
  const [toLocal, toGregorian] = [local, gregorian].map(({ date }) => Math.abs(date.year - today.year));
  return toLocal < toGregorian ? local : chooseReading([local, gregorian]);
}

function withinTwentyAhead(short: number, thisYear: number): number {
  const latest = thisYear + 20;
  return latest - ((latest - short) % 100);
}

/** The year up to 20 ahead or else in the past, unless only the century before or after is within the limits. */
function fullYear({ year: short, month, day }: Numbers, { today, min, max }: DateContext): number {
  const usual = withinTwentyAhead(short, today.year);
  const fits = (year: number): boolean => {
    const date = new CalendarDate(year, Number(month), day);
    return !(min && date.compare(min) < 0) && !(max && date.compare(max) > 0);
  };
  // A date just past a lone limit is more likely a slip than a hundred years off.
  const isForThePast = usual > today.year && max && max.year <= today.year;
  const earlier = isForThePast || min ? [usual - 100] : [];
  const later = max ? [usual + 100] : [];
  return [usual, ...earlier, ...later].find(fits) ?? usual;
}
