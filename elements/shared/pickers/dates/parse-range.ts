import type { CalendarDate } from '@internationalized/date';
import { perLocale } from '../per-locale.js';
import type { Unreadable } from '../timestamps.js';
import { hasLetters, prepare, splitNumbers } from '../typed-text.js';
import { dateFormat } from './date-locale.js';
import { chooseReading, type DateContext, type DateProblem, type DateReading } from './date-reading.js';
import { parseDate } from './parse-date.js';
import { readDay } from './read-day.js';

/** An end is missing if the text gives only the other. */
export interface DateRange {
  start?: CalendarDate;
  end?: CalendarDate;
}

export type RangeReading = DateRange | DateProblem | Unreadable;

type Pair = [DateReading | Unreadable, DateReading | Unreadable];

const longestText = 200;
const openingWord = /^(from|von|vom|du|del|dal|van|с) /;
const joiningWords = 'to till until through bis a au al at tot до по 至 到 から'.split(' ');

/** Signs that say "from … to", among them those that `Intl` writes for the locale. */
const rangeSign = perLocale((locale) => {
  const own = (['short', 'medium', 'long'] as const).flatMap((dateStyle) => {
    const parts = dateFormat(locale, { dateStyle }).formatRangeToParts(
      Date.UTC(2024, 0),
      Date.UTC(2025, 1, 2),
    );
    const between = parts.filter(
      ({ source }, index) => source === 'shared' && parts[index + 1]?.source === 'endRange',
    );
    const signs = between.map(({ value }) => prepare(value, locale));
    // The sign may come with the last word of the first date: "2024 г. – ".
    return signs.filter((sign) => !/[-~]/.test(sign)).map((sign) => sign.split(' ').at(-1)!);
  });
  const words = [...joiningWords, ...own.filter((word) => /^[\p{L}\p{M}]+$/u.test(word))];
  return new RegExp(`[-~]|\\.\\.+|(?<![a-zа-я])(?:${words.join('|')})(?![a-zа-я])`, 'gu');
});

/** Reads two dates, the second of which may lean on the first or the other way round: "March 5 – 9, 2027". */
export function parseRange(typed: string, context: DateContext): RangeReading {
  const text = prepare(typed, context.locale).replace(openingWord, '');
  if (text.length > longestText) return { problem: 'unreadable' };
  const single = parseDate(typed, context);
  if ('date' in single) return text.startsWith('-') ? { end: single.date } : { start: single.date };

  const atSigns = halvesAt(text, rangeSign(context.locale));
  const read = (halves: string[]): Pair => halves.map((half) => parseDate(half, context)) as Pair;
  const whole = atSigns.map(read);
  const found =
    theOnlyRange(whole) ??
    theOnlyRange(atSigns.flatMap((halves) => withSharedFields(halves, context))) ??
    theOnlyRange(halvesAt(text, /[ /]/g).map(read));
  if (found) return found;

  // Beside a date that reads well, the other half's problem is the one to name.
  const halfRight = whole.filter((pair) => pair.some((reading) => 'date' in reading));
  const problems = (halfRight.length ? halfRight.flat() : [single]).filter((reading) => 'problem' in reading);
  const problem = chooseReading(problems) as DateProblem;
  if (problem.problem !== 'unreadable') return problem;
  const lacksYear = whole.some((pair) =>
    pair.every((half) => 'problem' in half && half.problem === 'incomplete'),
  );
  if (lacksYear) return { problem: 'incomplete' };
  return (
    problems.find((each) => 'cause' in each && each.cause?.name === 'unknownWord') ?? {
      problem: 'unreadable',
    }
  );
}

function halvesAt(text: string, sign: RegExp): string[][] {
  return [...text.matchAll(sign)]
    .map(({ 0: found, index }) => [text.slice(0, index).trim(), text.slice(index + found.length).trim()])
    .filter((halves) => halves.every(Boolean));
}

/** The range on which all the pairs of dates agree. Undefined if there is none, and a problem if they differ. */
function theOnlyRange(pairs: Pair[]): RangeReading | undefined {
  const dates = pairs.filter((pair) => pair.every((reading) => 'date' in reading));
  if (!dates.length) return undefined;
  const [start, end] = [0, 1].map((side) => chooseReading(dates.map((pair) => pair[side])));
  if ('problem' in start) return start;
  return 'problem' in end ? end : { start: start.date, end: end.date };
}

/** The places between the numbers, words and signs of a text. */
function boundaries(text: string): number[] {
  return [...[...text.matchAll(/\d+|[\p{L}\p{M}]+|./gu)].map(({ index }) => index), text.length];
}

/** Each way for the beginning of the first half and the end of the second to belong to both dates. */
function withSharedFields([left, right]: string[], context: DateContext): Pair[] {
  const pairs: Pair[] = [];
  for (const from of boundaries(left)) {
    for (const to of boundaries(right)) {
      const [prefix, suffix] = [left.slice(0, from), right.slice(to)];
      const own = [left.slice(from), right.slice(0, to)];
      const [count, otherCount] = own.map((part) => splitNumbers(part).numbers.length);
      if (!count || count !== otherCount || /\d$/.test(prefix)) continue;
      if (/\d$/.test(left) && /^\d/.test(suffix)) continue;
      const [start, end] = own.map((part) => readDay(prefix + part + suffix, context));
      if (!('date' in start && 'date' in end)) continue;
      const hasOwnMonth = count > 1 || hasLetters(own[0]);
      if (sharesLargerFields(start.date, end.date, hasOwnMonth)) pairs.push([start, end]);
    }
  }
  return pairs;
}

/** A day is never shared, and a month only with its year: "5 – 9/3/2027" is not May to September. */
function sharesLargerFields(start: CalendarDate, end: CalendarDate, hasOwnMonth: boolean): boolean {
  const days = Math.abs(end.compare(start));
  return hasOwnMonth ? days < 365 || start.year === end.year : days < 31 && start.day !== end.day;
}
