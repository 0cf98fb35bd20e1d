import { CalendarDate } from '@internationalized/date';
import { lacksLocale, perLocale } from '../per-locale.js';

export type DateField = 'year' | 'month' | 'day';

/** Always Gregorian and in UTC, so that neither the locale's calendar nor the time zone moves a day. */
export function dateFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { calendar: 'gregory', timeZone: 'UTC', ...options });
}

export function utcDate({ year, month, day }: Pick<CalendarDate, DateField>): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

export function orderOf(format: Intl.DateTimeFormat): DateField[] {
  return format
    .formatToParts(0)
    .map(({ type }) => type.replace('relatedYear', 'year'))
    .filter((type) => type === 'year' || type === 'month' || type === 'day');
}

/** How a locale writes dates. */
export const dateLocale = perLocale((locale) => {
  const numeric = dateFormat(locale, { year: 'numeric', month: '2-digit', day: '2-digit' });
  const long = dateFormat(locale, { dateStyle: 'long' });
  const order = orderOf(numeric);
  const isLacking = lacksLocale(locale);
  // Year, day, month (Kyrgyz) cannot be told from ISO, which wins. Another locale's order would mislead.
  const isoOnly = isLacking || order.join() === 'year,day,month';
  return {
    numeric,
    numericParts: numeric.formatToParts(0),
    long,
    order: isoOnly ? (['year', 'month', 'day'] as DateField[]) : order,
    isoOnly,
    /** The order of the fields when the month has its name. */
    longOrder: isLacking ? [] : orderOf(long),
    medium: dateFormat(locale, { dateStyle: 'medium' }),
    full: dateFormat(locale, { dateStyle: 'full' }),
    monthAndYear: dateFormat(locale, { year: 'numeric', month: 'long' }),
    month: dateFormat(locale, { month: 'long' }),
    shortMonth: dateFormat(locale, { month: 'short' }),
    weekday: dateFormat(locale, { weekday: 'long' }),
    narrowWeekday: dateFormat(locale, { weekday: 'narrow' }),
    number: new Intl.NumberFormat(locale, { useGrouping: false }),
  };
});

/** The locale's numeric date with a placeholder for each field, such as `MM/DD/YYYY`. */
export function datePattern(locale: string, placeholders: Record<DateField, string>): string {
  const { numericParts, isoOnly, order } = dateLocale(locale);
  if (isoOnly) return order.map((field) => placeholders[field]).join('-');
  return numericParts.map(({ type, value }) => placeholders[type as DateField] ?? value).join('');
}

/** The date on the user's wall. The library's `today` keeps the time zone that it first saw. */
export function localToday(): CalendarDate {
  const now = new Date();
  return new CalendarDate(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

/** Reads exactly `YYYY-MM-DD`. */
export function parseIsoDate(text: unknown): CalendarDate | undefined {
  const match = typeof text === 'string' && /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  if (!match) return undefined;
  // The constructor moves an impossible day to the nearest real one.
  const [year, month, day] = match.slice(1).map(Number);
  const date = new CalendarDate(year, month, day);
  return date.year === year && date.month === month && date.day === day ? date : undefined;
}
