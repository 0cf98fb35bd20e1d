import { CalendarDate } from '@internationalized/date';
import { lacksLocale, perLocale } from '../per-locale.js';
import { dateFormat } from './date-locale.js';

/** A calendar that a locale uses beside the Gregorian one. */
export interface LocalCalendar {
  /** As `Intl` names it. */
  name: string;
  /** Its months are the Gregorian ones, and only the years are counted otherwise. */
  sharesMonths?: boolean;
  /** The years that can only be meant as its own. */
  years?: [first: number, last: number];
  /** People shorten its years to two digits too. */
  shortensYears?: boolean;
}

/** A month of some calendar: the Gregorian date of its first day, and its English name. */
export interface Month {
  start: CalendarDate;
  days: number;
  name: string;
}

const traits: Record<string, Omit<LocalCalendar, 'name'> | undefined> = {
  buddhist: { sharesMonths: true, years: [2400, 2799], shortensYears: true },
  roc: { sharesMonths: true, years: [100, 199] },
  japanese: { sharesMonths: true },
  persian: { years: [1250, 1599], shortensYears: true },
  islamic: { years: [1300, 1599] },
  hebrew: { years: [5600, 5999] },
  ethioaa: { years: [7300, 7699] },
};

/** In daily use, though `Intl` does not take them by default. */
const calendarsByRegion: Record<string, string | undefined> = {
  IR: 'persian',
  JP: 'japanese',
  SA: 'islamic-umalqura',
  TW: 'roc',
};

export const localCalendar = perLocale((locale): LocalCalendar | undefined => {
  const { region = '', calendar: asked } = new Intl.Locale(locale).maximize();
  const usual = lacksLocale(locale) ? asked : new Intl.DateTimeFormat(locale).resolvedOptions().calendar;
  const name = !usual || usual === 'gregory' || usual === 'iso8601' ? calendarsByRegion[region] : usual;
  return name ? { name, ...traits[name.split('-')[0]] } : undefined;
});

const dayLength = 86_400_000;

const englishFormat = perLocale((calendar) =>
  dateFormat('en', { calendar, year: 'numeric', month: 'long', day: 'numeric' }),
);

/** The calendar's fields at a moment. `Intl` converts, so that what is read is what it writes. */
export function localFields(calendar: string, time: number): { year: number; month: string; day: number } {
  const parts = englishFormat(calendar).formatToParts(time);
  const part = (...types: string[]): string => parts.find(({ type }) => types.includes(type))?.value ?? '';
  return { year: Number(part('year', 'relatedYear')), month: part('month'), day: Number(part('day')) };
}

/** The months of one of the calendar's years, if that lies between the Gregorian years 700 and 3000. */
export function monthsOf(calendar: string, year: number): Month[] {
  const fieldsOf = (day: number): ReturnType<typeof localFields> => localFields(calendar, day * dayLength);
  let [first, last] = [Date.UTC(700, 0) / dayLength, Date.UTC(3000, 0) / dayLength];
  while (first < last) {
    const middle = Math.floor((first + last) / 2);
    if (fieldsOf(middle).year < year) first = middle + 1;
    else last = middle;
  }
  const months: Month[] = [];
  while (fieldsOf(first).year === year && fieldsOf(first).day === 1) {
    // 31 days on is always in the next month, and its day tells where that began.
    const days = 32 - fieldsOf(first + 31).day;
    const date = new Date(first * dayLength);
    const start = new CalendarDate(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
    months.push({ start, days, name: fieldsOf(first).month });
    first += days;
  }
  return months;
}
