import { localToday } from '../shared/pickers/dates/date-locale.js';
import { readDay } from '../shared/pickers/dates/read-day.js';
import { findTimes } from '../shared/pickers/times/find-time.js';
import { readClock, type TimeReading } from '../shared/pickers/times/read-clock.js';
import { timeLocale, utcTime, type ClockTime } from '../shared/pickers/times/time-locale.js';
import { readTyped, type Unreadable } from '../shared/pickers/timestamps.js';

/** "10-11am", "9:30-10", but not the dashes of "2027-03-05". */
const twoTimes = /^[^-]*\d[^-]*-[^-]*(\d|noon|midnight)[^-]*$/;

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

/** Reads a time as people type or paste it, and drops its date and zone. */
export function parseTime(typed: string, locale: string): TimeReading | Unreadable {
  return readTyped(typed, locale, (text) => {
    const alone = readClock(text, locale);
    if ('time' in alone || alone.problem !== 'unreadable') return alone;
    return readBesideDate(text, locale) ?? (twoTimes.test(text) ? { ...alone, isRange: true } : alone);
  });
}

function readBesideDate(text: string, locale: string): TimeReading | undefined {
  let problem: TimeReading | undefined;
  for (const { reading, rest } of findTimes(text, locale)) {
    const day = readDay(rest, { locale, today: localToday() });
    // Which day it is does not matter here, so long as the rest is a date and no second time.
    const isDate = 'date' in day || day.problem === 'ambiguous' || ('isNamed' in day && day.isNamed);
    if (isDate && 'time' in reading) return reading;
    if (isDate) problem ??= reading;
  }
  return problem;
}
