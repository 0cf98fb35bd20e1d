/** The ways in which a page can ask `Intl` for a date, a time or both. */
const lengths = ['full', 'long', 'medium', 'short'];
const day = { year: 'numeric', day: 'numeric' };
const clock = { hour: 'numeric', minute: '2-digit' };

const dateFields = [
  ...['numeric', '2-digit', 'short', 'long'].map((month) => ({ ...day, month })),
  { year: 'numeric', month: '2-digit', day: '2-digit' },
  ...['long', 'short'].flatMap((length) => [
    { ...day, month: length, weekday: length },
    { ...day, month: 'numeric', weekday: length },
    { ...day, month: length, era: length },
  ]),
  { ...day, month: 'numeric', era: 'short' },
  { ...day, month: 'long', weekday: 'long', era: 'narrow' },
];

const timeFields = [
  clock,
  { ...clock, hourCycle: 'h12' },
  { ...clock, hourCycle: 'h23', second: '2-digit' },
  { ...clock, second: '2-digit', fractionalSecondDigits: 3 },
  { ...clock, hourCycle: 'h12', dayPeriod: 'long' },
  ...['short', 'long', 'longOffset'].map((timeZoneName) => ({ ...clock, timeZoneName })),
];

export const dateStyles = [
  ...lengths.map((dateStyle) => ({ dateStyle })),
  ...dateFields,
  { ...day, month: 'long', timeZoneName: 'short' },
];

export const timeStyles = [
  ...lengths.map((timeStyle) => ({ timeStyle })),
  ...['h12', 'h23'].map((hourCycle) => ({ timeStyle: 'full', hourCycle })),
  ...timeFields,
];

export const dateTimeStyles = [
  ...lengths.flatMap((dateStyle) => lengths.map((timeStyle) => ({ dateStyle, timeStyle }))),
  ...dateFields.map((fields, index) => ({ ...fields, ...timeFields[index % timeFields.length] })),
  { ...day, month: 'numeric', ...clock, second: 'numeric' },
];

/** Moments whose day could pass for a month, whose hour for a year, and so on. The zones are early in `Intl`'s list. */
const moments = [
  ['2027-01-05', '15:04', '-05:00', 'America/Detroit'],
  ['2026-07-12', '00:30', '+02:00', 'Africa/Ceuta'],
  ['2028-02-29', '12:00', '+00:00', 'UTC'],
  ['2025-11-23', '01:11', '-03:00', 'America/Bahia'],
  ['2027-03-01', '21:59', '+03:00', 'Africa/Asmera'],
];

/** What `Intl` writes for the locale in each style, with the date and the time that it stands for. */
export function intlTexts(locale, styles, perStyle = 1) {
  return styles.flatMap((style, index) =>
    Array.from({ length: perStyle }, (_, turn) => {
      const [date, time, offset, timeZone] = moments[(index + turn * 2 + locale.length) % moments.length];
      const format = new Intl.DateTimeFormat(locale, { ...style, timeZone });
      const moment = new Date(`${date}T${time}:07${offset}`);
      // Some versions of ICU have stray digits in the Amharic names for parts of the day.
      const period = format.formatToParts(moment).find(({ type }) => type === 'dayPeriod')?.value ?? '';
      return /\d/.test(period) ? [] : [{ text: format.format(moment), date, time }];
    }).flat(),
  );
}
