import { simplify, wordsOf } from '../shared/pickers/lexicon.js';
import { dayPeriods, timeLocale, utcTime } from '../shared/pickers/times/time-locale.js';
import type { ClockTime } from '../shared/pickers/times/time-locale.js';

export type TimeProblem = 'unreadable' | 'noSuchHour' | 'noSuchMinute' | 'shortMinute' | 'wrongPeriod';

export type TimeReading = { time: ClockTime } | { problem: TimeProblem };

const longestText = 60;

/** The date and the zone round the time in a pasted timestamp. */
const timestamp = /^\d{4}-\d\d-\d\d[t ](\d\d:\d\d)(?::\d\d(?:\.\d+)?)?(?:z|[+-]\d\d(?::?\d\d)?)?$/;

/** Reads `HH:mm`, and the same with seconds or a one-digit hour, as databases give it. */
export function parseIsoTime(text: unknown): ClockTime | undefined {
  const match = typeof text === 'string' && /^([01]?\d|2[0-3]):([0-5]\d)(:[0-5]\d(\.\d+)?)?$/.exec(text);
  return match ? { hour: Number(match[1]), minute: Number(match[2]) } : undefined;
}

export function isoTime({ hour, minute }: ClockTime): string {
  return [hour, minute].map((part) => String(part).padStart(2, '0')).join(':');
}

/** The locale's time, or `HH:mm` where that would be read back as another. */
export function formatTime(time: ClockTime, locale: string, uses12Hours: boolean): string {
  const { twelveHour, twentyFourHour } = timeLocale(locale);
  // Engines disagree on the space before AM, and a plain one is what a keyboard types.
  const text = (uses12Hours ? twelveHour : twentyFourHour).format(utcTime(time)).replace(/\s/g, ' ');
  const reading = parseTime(text, locale);
  return 'time' in reading && isoTime(reading.time) === isoTime(time) ? text : isoTime(time);
}

/** Reads a time as people type or paste it. With no day period, the hour is on the 24-hour clock. */
export function parseTime(typed: string, locale: string): TimeReading {
  const text = simplify(typed)
    .replace(/ +/g, ' ')
    .replace(timestamp, '$1')
    .replace(/^(\d\d:\d\d:\d\d)\.\d+/, '$1')
    .replace(/(?<=[時时点點시] ?)[半반]/, '30');
  if (text.length > longestText || /[^\p{L}\p{M}\p{P}\d ]|^-|\//u.test(text))
    return { problem: 'unreadable' };

  // The hours that the words allow; empty if they name no part of the day.
  const words = text.replace(/\d+/g, ' ');
  const readings = dayPeriods(locale).read(words, 1);
  if (!readings.length) return { problem: 'unreadable' };
  const period = readings.flat();

  let numbers: string[] = text.match(/\d+/g) ?? [];
  if (!numbers.length) {
    const isMoment = period.length === 1 && period[0] % 12 === 0;
    return isMoment ? { time: { hour: period[0], minute: 0 } } : { problem: 'unreadable' };
  }
  if (numbers.length === 1 && /^\d{3,4}$/.test(numbers[0])) {
    numbers = [numbers[0].slice(0, -2), numbers[0].slice(-2)];
  }
  const [hours, minutes = '00', seconds = '00'] = numbers;
  if (numbers.length > 3 || numbers.some((digits) => digits.length > 2) || Number(seconds) > 59) {
    return { problem: 'unreadable' };
  }
  if (Number(hours) > 23) return { problem: 'noSuchHour' };
  if (Number(minutes) > 59) return { problem: 'noSuchMinute' };
  // "9:3" may be 9:03 or an unfinished 9:30, and "9.5" half past.
  if (minutes.length === 1 && minutes !== '0' && !/\d ?(分|분|min)/.test(text))
    return { problem: 'shortMinute' };

  const isAmOrPm = /^[ap]m?$/.test(wordsOf(words).join(''));
  const hour = period.length ? hourIn(period, Number(hours), isAmOrPm) : Number(hours);
  return hour === undefined ? { problem: 'wrongPeriod' } : { time: { hour, minute: Number(minutes) } };
}

/** The hour of the day that `hour` means in this period, if the two agree. */
function hourIn(period: number[], hour: number, isAmOrPm: boolean): number | undefined {
  if (isAmOrPm && (hour > 12 || (hour === 0 && !period.includes(0)))) return undefined;
  const distance = (candidate: number): number =>
    Math.min(
      ...period.map((other) => Math.min(Math.abs(candidate - other), 24 - Math.abs(candidate - other))),
    );
  const candidates = hour > 12 ? [hour] : [hour % 12, (hour % 12) + 12];
  const [nearest] = candidates.sort((a, b) => distance(a) - distance(b));
  // Loose periods such as "evening" have no sharp edges; halves of the day do.
  return distance(nearest) <= (period.length >= 12 ? 0 : 3) ? nearest : undefined;
}
