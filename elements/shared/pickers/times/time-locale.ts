import { Lexicon, perLocale } from '../lexicon.js';

export interface ClockTime {
  hour: number;
  minute: number;
}

function timeFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { timeZone: 'UTC', hour: 'numeric', ...options });
}

export function utcTime({ hour, minute }: ClockTime): number {
  return Date.UTC(2024, 0, 1, hour, minute);
}

/** How a locale writes times. */
export const timeLocale = perLocale((locale) => {
  const { hourCycle } = timeFormat(locale, {}).resolvedOptions();
  const twelveHour = timeFormat(locale, {
    minute: '2-digit',
    hourCycle: hourCycle === 'h11' ? 'h11' : 'h12',
  });
  const periodAt = (hour: number): string | undefined =>
    twelveHour.formatToParts(utcTime({ hour, minute: 0 })).find(({ type }) => type === 'dayPeriod')?.value;
  return {
    uses12Hours: hourCycle === 'h11' || hourCycle === 'h12',
    twelveHour,
    twentyFourHour: timeFormat(locale, { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' }),
    periods: [periodAt(9) ?? 'AM', periodAt(15) ?? 'PM'],
    number: new Intl.NumberFormat(locale),
    twoDigits: new Intl.NumberFormat(locale, { minimumIntegerDigits: 2 }),
  };
});

const fillers = "h hr hrs m min u uur uhr kl klo ч at o'clock oclock 時 时 点 點 分 秒 钟 鐘 시 분 초";

/** Day periods that people write but that some versions of `Intl` leave out. */
const morningWords = 'a am 午前 上午 오전';
const afternoonWords = 'p pm 午後 下午 오후';

/** `Intl` names noon, but never midnight. */
const midnightWords = 'midnight minuit mitternacht medianoche mezzanotte meia-noite middernacht полночь';

/** Each name of a part of the day, with every hour that it covers. */
export const dayPeriods = perLocale((locale) => {
  const lexicon = new Lexicon<number>();
  const formats = [locale, 'en'].flatMap((language) =>
    [undefined, 'short' as const, 'long' as const].map((dayPeriod) =>
      timeFormat(language, { minute: '2-digit', hourCycle: 'h12', dayPeriod }),
    ),
  );
  formats.push(timeLocale(locale).twentyFourHour);
  for (let hour = 0; hour < 24; hour++) {
    for (const word of (hour < 12 ? morningWords : afternoonWords).split(' ')) lexicon.add(word, hour);
    for (const format of formats) {
      for (const minute of hour === 12 ? [0, 30] : [30]) {
        for (const { type, value } of format.formatToParts(utcTime({ hour, minute }))) {
          if (type === 'dayPeriod') lexicon.add(value, hour);
          else if (hour === 0) lexicon.addFillers(value);
        }
      }
    }
  }
  for (const word of midnightWords.split(' ')) lexicon.add(word, 0);
  lexicon.add('noon', 12);
  lexicon.addFillers(fillers);
  return lexicon;
});
