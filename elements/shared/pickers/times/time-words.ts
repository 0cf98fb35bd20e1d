import { Lexicon, wordsOf } from '../lexicon.js';
import { perLocale } from '../per-locale.js';
import { prepare, splitNumbers, withoutSpaces } from '../typed-text.js';
import { utcTime } from './time-locale.js';

export type TimeUnit = 'hour' | 'minute' | 'second';

/** A unit, or one of the hours that a part of the day covers. */
export type TimeWord = TimeUnit | number;

type Style = Intl.DateTimeFormatOptions;

// What people write, whether or not this version of `Intl` does.
const units: Record<TimeUnit, string> = {
  hour: 'h hr hrs hs heure heures horas u uur uhr ч час часа часов oclock 時 时 点 點 시',
  minute: 'm min mins minute minutes мин минут 分 분',
  second: 's sec 秒 초',
};
const fillers = 'at a as la las les alle ore um om kl klo в 钟 鐘';
const morningWords = 'am 午前 上午 오전';
const afternoonWords = 'pm 午後 下午 오후';
/** `Intl` names noon, but never midnight. */
const midnightWords = 'midnight minuit mitternacht medianoche mezzanotte meia-noite middernacht полночь';

const lengths = ['full', 'long', 'medium', 'short'] as const;
const hourAndMinute: Style = { hour: 'numeric', minute: '2-digit' };

const timeStyles = (['h12', 'h23'] as const).flatMap((hourCycle) =>
  [
    ...lengths.map((timeStyle): Style => ({ timeStyle })),
    { hour: 'numeric' } satisfies Style,
    hourAndMinute,
    { ...hourAndMinute, second: '2-digit' } satisfies Style,
  ].map((style): Style => ({ ...style, hourCycle })),
);

const periodStyles = ([undefined, 'short', 'long', 'narrow'] as const).map((dayPeriod): Style => ({
  ...hourAndMinute,
  hourCycle: 'h12',
  dayPeriod,
}));

const formatOf = (locale: string, style: Style): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locale, { timeZone: 'UTC', calendar: 'gregory', ...style });

function literalWords(locale: string, style: Style, hour = 15): string[] {
  const parts = formatOf(locale, style).formatToParts(utcTime({ hour, minute: 4 }));
  return parts.flatMap(({ type, value }) => (type === 'literal' ? wordsOf(value) : []));
}

/** The words that join a date to its time, such as "at". Some change with the hour: "a la 1", "a las 3". */
function joiningWords(locale: string): string[] {
  const dates = [
    ...lengths.map((dateStyle): [Style, Style] => [{ dateStyle }, { timeStyle: 'short' }]),
    ...(['long', 'short', 'numeric'] as const).map((month): [Style, Style] => [
      { year: 'numeric', month, day: 'numeric' },
      hourAndMinute,
    ]),
  ];
  return dates.flatMap(([date, time]) => {
    const ofDate = literalWords(locale, date);
    const ofBoth = [1, 15].flatMap((hour) => literalWords(locale, { ...date, ...time }, hour));
    return ofBoth.filter((word) => !ofDate.includes(word));
  });
}

/** Adds each name of a part of the day with every hour that it covers. Tells whether any stands before the hour. */
function addPeriods(lexicon: Lexicon<TimeWord>, locale: string, styles: Style[]): boolean {
  let leads = false;
  for (const format of styles.map((style) => formatOf(locale, style))) {
    for (let hour = 0; hour < 24; hour++) {
      for (const minute of hour === 12 ? [0, 30] : [30]) {
        const parts = format.formatToParts(utcTime({ hour, minute }));
        const index = parts.findIndex(({ type }) => type === 'dayPeriod');
        if (index < 0) continue;
        // Czech shortens "evening" to the "v" that also means "at".
        const { value } = parts[index];
        if (value.length > 2 || !lexicon.meaningsOf(value).includes(undefined)) lexicon.add(value, hour);
        leads ||= index < parts.findIndex(({ type }) => type === 'hour');
      }
    }
  }
  return leads;
}

/** The words and signs of a locale's times, and the English ones, which get pasted everywhere. */
export const timeWords = perLocale((locale) => {
  const lexicon = new Lexicon<TimeWord>();
  for (const [unit, words] of Object.entries(units)) {
    for (const word of words.split(' ')) lexicon.add(word, unit as TimeUnit);
  }
  const otherWords = [...wordsOf(fillers), ...joiningWords(locale)];
  /** What the locale puts between the hour, the minute and the second, joined by `|`. */
  const separators = new Set<string>();
  for (const style of [...timeStyles, ...periodStyles]) {
    const parts = formatOf(locale, style).formatToParts(utcTime({ hour: 15, minute: 4 }));
    parts.forEach(({ type, value }, index) => {
      if (type !== 'literal') return;
      const [before, after] = [parts[index - 1]?.type, parts[index + 1]?.type];
      if (before === 'hour' || (before === 'minute' && after === 'second')) lexicon.add(value, before);
      else otherWords.push(...wordsOf(value));
    });
    const clock = parts.filter(({ type }) => type !== 'timeZoneName').map(({ value }) => value);
    const { gaps } = splitNumbers(prepare(clock.join(''), locale));
    separators.add(withoutSpaces(gaps.slice(1, -1).join('|')));
  }
  for (const word of otherWords) if (!lexicon.meaningsOf(word).length) lexicon.add(word, undefined);

  const periodLeads = addPeriods(lexicon, locale, periodStyles);
  addPeriods(lexicon, 'en', periodStyles.slice(0, 3));
  for (let hour = 0; hour < 24; hour++) {
    for (const word of (hour < 12 ? morningWords : afternoonWords).split(' ')) lexicon.add(word, hour);
  }
  for (const word of midnightWords.split(' ')) lexicon.add(word, 0);
  lexicon.add('noon', 12);
  return { lexicon, separators, periodLeads };
});
