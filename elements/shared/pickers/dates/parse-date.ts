import { CalendarDate, GregorianCalendar, toCalendar } from '@internationalized/date';
import { dateLocale, utcDate } from './date-locale.js';
import type { DateField } from './date-locale.js';
import { dateWords, relativeDays } from './date-words.js';
import type { DateWord } from './date-words.js';
import { simplify } from '../lexicon.js';
import { localCalendar } from './local-calendar.js';

export type DateProblem =
  | { problem: 'unreadable' | 'incomplete' | 'shortYear' }
  | { problem: 'noSuchMonth'; month: number }
  | { problem: 'noSuchDay'; month: CalendarDate; days: number }
  | { problem: 'wrongWeekday'; actual: CalendarDate }
  | { problem: 'ambiguous'; first: CalendarDate; second: CalendarDate };

export type DateReading = { date: CalendarDate } | DateProblem;

export interface DateContext {
  locale: string;
  today: CalendarDate;
  /** The limits choose the century of a two-digit year. They refuse nothing here. */
  min?: CalendarDate;
  max?: CalendarDate;
}

/** The digits as typed, since `24` and `0024` are different years. */
type Fields = Record<DateField, string>;

const gregorian = new GregorianCalendar();
const isoOrder: DateField[] = ['year', 'month', 'day'];
const longestText = 120;

/** A clock time with its seconds, day period and zone, as in a pasted timestamp. */
const timeOfDay = new RegExp(
  [
    /(?:(?<=\d)t|(?<![\d:]))\d\d?(?::\d\d(?::\d\d(?:[.,]\d+)?)?(?![\d:])|(?= ?[ap]\.?m\b))/,
    / ?(?:[ap]\.? ?m\b\.?)?/,
    / ?(?:z\b|gmt|utc|cet\b|[a-z]{1,3}[sd]t\b)?(?: ?[+-]\d\d?(?::?\d\d)?)?/,
    /(?: ?\(.*\)|\[.*\])?/,
  ]
    .map(({ source }) => source)
    .join(''),
);

const markers: Record<string, DateField> = {
  年: 'year',
  년: 'year',
  月: 'month',
  월: 'month',
  日: 'day',
  号: 'day',
  號: 'day',
  일: 'day',
};
const markedNumber = new RegExp(`(\\d+)(?: ?([${Object.keys(markers).join('')}])(?![曜요]))?`, 'g');

/** Reads exactly `YYYY-MM-DD`. */
export function parseIsoDate(text: unknown): CalendarDate | undefined {
  const match = typeof text === 'string' && /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  if (!match) return undefined;
  // The constructor moves an impossible day to the nearest real one.
  const date = new CalendarDate(+match[1], +match[2], +match[3]);
  return date.toString() === text ? date : undefined;
}

/** The locale's numeric date, or ISO where that would be read back as another day. */
export function formatDate(date: CalendarDate, locale: string): string {
  const { numeric, isoOnly } = dateLocale(locale);
  if (isoOnly || date.year < 1000) return date.toString();
  const text = numeric.format(utcDate(date));
  const reading = parseDate(text, { locale, today: date });
  return 'date' in reading && reading.date.compare(date) === 0 ? text : date.toString();
}

/** Reads a date as people type or paste it. Where it would have to guess, it names the problem instead. */
export function parseDate(typed: string, context: DateContext): DateReading {
  const { locale, today } = context;
  const whole = simplify(typed).replace(/ +/g, ' ');
  if (whole.length > longestText) return { problem: 'unreadable' };
  const text = whole.replace(timeOfDay, ' ').trim();
  if (/[^\p{L}\p{M}\p{P}\d °−]/u.test(text)) return { problem: 'unreadable' };

  // ISO is Gregorian even where its year could be one of the local calendar.
  const iso = parseIsoDate(text);
  if (iso) return { date: iso };

  const numbers = [...text.matchAll(markedNumber)].map(([, digits, marker]) => ({
    digits,
    field: markers[marker] as DateField | undefined,
  }));
  if (!numbers.length) {
    const [days, other] = relativeDays(locale).meaningsOf(text);
    if (days !== undefined && other === undefined) return { date: today.add({ days }) };
  }
  const words = text.replace(markedNumber, ' ');
  // The lexicon is slow to build, and most dates have no words.
  const meanings = /\p{L}/u.test(words) ? dateWords(locale).read(words, 2) : [[]];
  return choose(meanings.flatMap((meaning) => readWith(meaning, numbers, context)));
}

/** One date wins, two are ambiguous, and among problems the most specific is the most useful. */
function choose(readings: DateReading[]): DateReading {
  const [first, ...others] = readings.flatMap((reading) => ('date' in reading ? [reading.date] : []));
  if (first) {
    const second = others.find((date) => date.compare(first) !== 0);
    return second ? { problem: 'ambiguous', first, second } : { date: first };
  }
  const ranking = ['wrongWeekday', 'noSuchDay', 'noSuchMonth', 'shortYear', 'incomplete', 'unreadable'];
  const problems = readings as DateProblem[];
  problems.sort((a, b) => ranking.indexOf(a.problem) - ranking.indexOf(b.problem));
  return problems[0] ?? { problem: 'unreadable' };
}

function readWith(
  words: DateWord[],
  numbers: { digits: string; field?: DateField }[],
  context: DateContext,
): DateReading[] {
  const [month, otherMonth] = words.filter((word) => word > 0);
  const [weekday, otherWeekday] = words.filter((word) => word <= 0);
  if (otherMonth !== undefined || otherWeekday !== undefined) return [];

  const known: Partial<Fields> = month ? { month: String(month) } : {};
  const loose: string[] = [];
  for (const { digits, field } of numbers) {
    if (field && known[field]) return [];
    if (field) known[field] = digits;
    else loose.push(digits);
  }
  const missing = 3 - Object.keys(known).length;
  const isCompact = missing === 3 && loose.length === 1 && /^(\d{6}|\d{8})$/.test(loose[0]);
  if (!isCompact && loose.length !== missing) {
    const isStart = loose.length < missing && missing - loose.length < 3 && loose.every((n) => n.length <= 4);
    return isStart ? [{ problem: 'incomplete' }] : [];
  }

  const layouts = isCompact ? splitCompact(loose[0], context.locale) : arrange(loose, known, context.locale);
  return layouts.map((fields) => {
    const reading = toDate(fields, month !== undefined, context);
    if (weekday === undefined || !('date' in reading)) return reading;
    return utcDate(reading.date).getUTCDay() === -weekday
      ? reading
      : { problem: 'wrongWeekday', actual: reading.date };
  });
}

/** The ways in which the unmarked numbers can fill the fields that are not yet known. */
function arrange(loose: string[], known: Partial<Fields>, locale: string): Fields[] {
  const { order, yearLeadsMonthName } = dateLocale(locale);
  const fill = (fields: DateField[]): Fields => {
    const open = fields.filter((field) => !known[field]);
    return { ...known, ...Object.fromEntries(open.map((field, index) => [field, loose[index]])) } as Fields;
  };
  const isYear = (digits = ''): boolean => digits.length > 2;

  if (known.month) {
    const [startsWithYear, endsWithYear] = [loose[0], loose[1]].map((n) => isYear(n) || Number(n) > 31);
    const yearFirst = startsWithYear === endsWithYear ? yearLeadsMonthName : startsWithYear;
    // "Mar 32 24" has a wrong day, not the year first.
    const plainlyYearFirst = yearFirst && (yearLeadsMonthName || isYear(loose[0]));
    return [fill(plainlyYearFirst ? isoOrder : ['day', 'month', 'year'])];
  }
  if (known.year || isYear(loose[0])) return [fill(isoOrder)];
  // A locale that puts the year first has no rule for what precedes a final year.
  if (order[0] === 'year' && isYear(loose.at(-1))) {
    return [fill(['day', 'month', 'year']), fill(['month', 'day', 'year'])];
  }
  return [fill(order)];
}

/** Digits with no separators, as a numeric keypad gives them. */
function splitCompact(digits: string, locale: string): Fields[] {
  const { order } = dateLocale(locale);
  const split = (fields: DateField[]): Fields => {
    let at = 0;
    const take = (field: DateField): string =>
      digits.slice(at, (at += field === 'year' ? digits.length - 4 : 2));
    return Object.fromEntries(fields.map((field) => [field, take(field)])) as Fields;
  };
  if (digits.length === 6) return [split(order)];
  // The year's place is known only from a likely value. No month is 19, 20 or 21, so one layout at most is a date.
  const { firstYear = 0, lastYear = -1 } = localCalendar(locale) ?? {};
  const layouts = [split(order), split(isoOrder)];
  const modern = layouts.filter(({ year }) => /^(19|20|21)/.test(year));
  const local = layouts.slice(0, 1).filter(({ year }) => +year >= firstYear && +year <= lastYear);
  return [...modern, ...local];
}

function toDate(fields: Fields, hasMonthName: boolean, context: DateContext): DateReading {
  if (fields.day.length > 2 || fields.month.length > 2 || fields.year.length > 4)
    return { problem: 'unreadable' };
  const month = Number(fields.month);
  const day = Number(fields.day);
  let year = Number(fields.year);
  if (month < 1 || month > 12) return { problem: 'noSuchMonth', month };

  const local = localCalendar(context.locale);
  const isLocal =
    local && year >= local.firstYear && year <= local.lastYear && (local.sharesMonths || !hasMonthName);
  if (fields.year.length === 2 && !local?.shortensYears) year = fullYear(year, month, day, context);
  else if (fields.year.length < 4 && !isLocal) return { problem: 'shortYear' };
  else if (year === 0) return { problem: 'unreadable' };

  const start = new CalendarDate(isLocal ? local.calendar : gregorian, year, month, 1);
  const days = start.calendar.getDaysInMonth(start);
  if (day < 1 || day > days) return { problem: 'noSuchDay', month: start, days };
  return { date: toCalendar(start.set({ day }), gregorian) };
}

/** The year up to 20 ahead or else in the past, unless only the century before or after is within the limits. */
function fullYear(short: number, month: number, day: number, { today, min, max }: DateContext): number {
  const latest = today.year + 20;
  const usual = latest - ((latest - short) % 100);
  const fits = (year: number): boolean => {
    const date = new CalendarDate(year, month, day);
    return !(min && date.compare(min) < 0) && !(max && date.compare(max) > 0);
  };
  // A date just past a lone limit is more likely a slip than a hundred years off.
  const earlier = usual > today.year || min ? [usual - 100] : [];
  const later = max ? [usual + 100] : [];
  return [usual, ...earlier, ...later].find(fits) ?? usual;
}
