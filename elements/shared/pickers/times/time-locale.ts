import { lacksLocale, perLocale } from '../per-locale.js';

export interface ClockTime {
  hour: number;
  minute: number;
}

export function utcTime({ hour, minute }: ClockTime): number {
  return Date.UTC(2024, 0, 1, hour, minute);
}

/** How a locale writes times. One that the browser lacks gets the 24-hour clock, which needs no words. */
export const timeLocale = perLocale((locale) => {
  const timeFormat = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { timeZone: 'UTC', hour: 'numeric', minute: '2-digit', ...options });
  const hourCycle = lacksLocale(locale)
    ? (new Intl.Locale(locale).hourCycle ?? 'h23')
    : timeFormat({}).resolvedOptions().hourCycle;
  const twelveHour = timeFormat({ hourCycle: hourCycle === 'h11' ? 'h11' : 'h12' });
  const periodAt = (hour: number): string | undefined =>
    twelveHour.formatToParts(utcTime({ hour, minute: 0 })).find(({ type }) => type === 'dayPeriod')?.value;
  return {
    uses12Hours: hourCycle === 'h11' || hourCycle === 'h12',
    writesNoonAs0: hourCycle === 'h11' || timeFormat({ hour12: true }).resolvedOptions().hourCycle === 'h11',
    writesMidnightAs24: hourCycle === 'h24',
    twelveHour,
    twentyFourHour: timeFormat({ hour: '2-digit', hourCycle: 'h23' }),
    periods: [periodAt(9) ?? 'AM', periodAt(15) ?? 'PM'],
    number: new Intl.NumberFormat(locale),
    twoDigits: new Intl.NumberFormat(locale, { minimumIntegerDigits: 2 }),
  };
});
