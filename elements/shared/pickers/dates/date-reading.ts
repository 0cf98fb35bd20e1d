import type { CalendarDate } from '@internationalized/date';

export type DateProblem =
  | { problem: 'unreadable'; isRange?: boolean }
  | { problem: 'shortYear' }
  /** `isNamed` tells that the text is surely a piece of a date: it names a month or a weekday. */
  | { problem: 'incomplete'; isNamed?: boolean }
  | { problem: 'noSuchMonth'; month: number }
  | { problem: 'noSuchDay'; calendar: string; month: CalendarDate; days: number }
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

const mostUsefulFirst = ['ambiguous', 'wrongWeekday', 'noSuchDay', 'noSuchMonth', 'shortYear', 'incomplete'];

/** One date wins, two are ambiguous, and among problems the most specific is the most useful. */
export function chooseReading(readings: DateReading[]): DateReading {
  const [first, ...others] = readings.flatMap((reading) => ('date' in reading ? [reading.date] : []));
  if (first) {
    const second = others.find((date) => date.compare(first) !== 0);
    return second ? { problem: 'ambiguous', first, second } : { date: first };
  }
  const problems = readings as DateProblem[];
  const specific = mostUsefulFirst.flatMap((name) => problems.filter(({ problem }) => problem === name));
  return specific[0] ?? problems.find((reading) => 'isRange' in reading) ?? { problem: 'unreadable' };
}
