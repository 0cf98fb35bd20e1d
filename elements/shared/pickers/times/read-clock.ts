import { wordsOf } from '../lexicon.js';
import { hasLetters, splitNumbers, withoutSpaces } from '../typed-text.js';
import { timeLocale, type ClockTime } from './time-locale.js';
import { timeWords, type TimeUnit } from './time-words.js';

export type TimeProblem = 'unreadable' | 'noSuchHour' | 'noSuchMinute' | 'shortMinute' | 'wrongPeriod';

export type TimeReading = { time: ClockTime } | { problem: TimeProblem };

const unreadable = { problem: 'unreadable' } as const;
const unitsInOrder: TimeUnit[] = ['hour', 'minute', 'second'];

/** Reads prepared text that is one time and nothing else. With no day period, the hour is on the 24-hour clock. */
export function readClock(text: string, locale: string): TimeReading {
  const { numbers, gaps } = clockParts(text);
  const between = gaps.slice(1, -1);
  if (numbers.length > 3 || numbers.some((digits) => digits.length > 2)) return unreadable;
  if (!joinsOneTime(between, locale)) return unreadable;

  // "10:30 h" is a time, but "10h 12h" is two and "10 min" is none.
  const ownUnit = unitsInOrder[numbers.length - 1];
  const lastUnits: TimeUnit[] = between.some(hasLetters) ? [ownUnit] : [ownUnit, 'hour'];
  const [lead, trail] = numbers.length ? [gaps[0], gaps.at(-1)!] : ['', gaps[0]];
  const [before, after] = [periodIn(lead, ['hour'], locale), periodIn(trail, lastUnits, locale)];
  if (!before || !after || (before.length && after.length)) return unreadable;
  const period = [...before, ...after];

  if (!numbers.length) {
    const isMoment = period.length === 1 && period[0] % 12 === 0;
    return isMoment ? { time: { hour: period[0], minute: 0 } } : unreadable;
  }
  const { writesMidnightAs24, writesNoonAs0 } = timeLocale(locale);
  const [written, minute = 0, second = 0] = numbers.map(Number);
  const hour = written === 24 && writesMidnightAs24 ? 0 : written;
  if (second > 59) return unreadable;
  if (hour > 23) return { problem: 'noSuchHour' };
  if (minute > 59) return { problem: 'noSuchMinute' };
  // "9:3" may be 9:03 or an unfinished 9:30, and "9.5" half past.
  if (numbers[1]?.length === 1 && minute > 0 && !startsWithMinuteUnit(gaps[2], locale))
    return { problem: 'shortMinute' };
  if (!period.length) return { time: { hour, minute } };

  const isAmOrPm = /^[ap]m$/.test(wordsOf(lead + trail).join(''));
  const isOffTheDial = isAmOrPm && (hour > 12 || (hour === 0 && !period.includes(0) && !writesNoonAs0));
  const hourOfDay = isOffTheDial ? undefined : hourIn(period, hour);
  return hourOfDay === undefined ? { problem: 'wrongPeriod' } : { time: { hour: hourOfDay, minute } };
}

/** Whether a part of the day is named in these words. */
export function namesPeriod(text: string, locale: string): boolean {
  return Boolean(periodIn(text, unitsInOrder, locale)?.length);
}

/** The numbers and gaps, with short forms spelt out: "930", "9p", "9時半". A fraction of a second is dropped. */
function clockParts(text: string): ReturnType<typeof splitNumbers> {
  const { numbers, gaps } = splitNumbers(
    text
      .replace(/^(\D*\d\d?)(\d\d\D*)$/, '$1:$2')
      .replace(/(?<=\d ?)([ap])(?=[^\p{L}\d]*$)/u, '$1m')
      .replace(/(?<=[時时点點시] ?)[半반]/, '30'),
  );
  if (numbers.length === 4 && /^[.,٫]$/.test(gaps[3])) {
    numbers.pop();
    gaps.splice(3, 1);
  }
  return { numbers, gaps };
}

/** Other signs and words make the numbers a range, a list or a date: "10-11", "10 a 11", "05.03.27". */
function joinsOneTime(between: string[], locale: string): boolean {
  const { lexicon, separators } = timeWords(locale);
  const isUnit = (gap: string, index: number): boolean =>
    /^[\p{L}\p{M} .']+$/u.test(gap) && lexicon.meaningsOf(gap).includes(unitsInOrder[index]);
  const signs = withoutSpaces(between.join('|'));
  const isPlain = between.length === 1 && /^([., ]| ?[:;] ?)$/.test(between[0]);
  return isPlain || signs === ':|:' || between.every(isUnit) || (signs !== '|' && separators.has(signs));
}

/** The hours that the words beside a time allow: none if they name no part of the day, undefined if they do not belong. */
function periodIn(gap: string, units: TimeUnit[], locale: string): number[] | undefined {
  if (/[^\p{L}\p{M}\p{P} ]|[/\\%&*#]/u.test(gap) || (gap.includes('-') && !hasLetters(gap))) return undefined;
  const { lexicon } = timeWords(locale);
  // Spanish "a. m." is one phrase, and not "a" before the "m." of noon.
  const phrases = lexicon.meaningsOf(gap).filter((word) => typeof word === 'number');
  const readings = (phrases.length ? phrases.map((hour) => [hour]) : lexicon.read(gap, 2))
    .filter((words) => words.every((word) => typeof word === 'number' || units.includes(word)))
    .map((words) => words.filter((word) => typeof word === 'number'))
    .filter((hours) => hours.length < 2);
  const period = [...new Set(readings.flat())];
  // "11-noon" is a range.
  const hasLooseDash = /(?<![\p{L}\p{M}.])-|-(?!\p{L})/u.test(gap);
  return readings.length && !(period.length && hasLooseDash) ? period : undefined;
}

function startsWithMinuteUnit(gap: string, locale: string): boolean {
  return timeWords(locale)
    .lexicon.read(gap, 2)
    .some(([first]) => first === 'minute');
}

/** The hour of the day that `hour` means in this period, if the two agree. */
function hourIn(period: number[], hour: number): number | undefined {
  const distance = (candidate: number): number =>
    Math.min(
      ...period.map((other) => Math.min(Math.abs(candidate - other), 24 - Math.abs(candidate - other))),
    );
  const candidates = hour > 12 ? [hour] : [hour % 12, (hour % 12) + 12];
  const [nearest, other] = candidates.sort((a, b) => distance(a) - distance(b));
  if (other !== undefined && distance(other) === distance(nearest)) return undefined;
  // "12 in the morning" is noon to some and midnight to others.
  if (nearest === 12 && !period.includes(12) && period.includes(11)) return undefined;
  // Loose periods such as "evening" have no sharp edges; halves of the day do, and noon is a short while.
  const leeway = period.length >= 12 ? 0 : period.length === 1 ? 1 : 3;
  return distance(nearest) <= leeway ? nearest : undefined;
}
