import { Lexicon, wordsOf } from '../lexicon.js';
import { perLocale } from '../per-locale.js';
import { dateFormat } from './date-locale.js';
import { localCalendar, localFields, type LocalCalendar } from './local-calendar.js';

/** What a word says about a date. Each word says one of these things. */
export interface DateWord {
  /** A Gregorian month by its number, or one of the local calendar by its English name. */
  month?: number | string;
  /** 0 for Sunday. */
  weekday?: number;
  /** A weekday of one letter, which may as well be a small word, as Russian "в" is "at". */
  initial?: number;
  /** An era of the local calendar is the number that turns its years into Gregorian ones, more or less. */
  era?: 'common' | 'before' | number;
}

type Style = Intl.DateTimeFormatOptions;
type Found = (phrase: string, meaning?: DateWord) => void;

/** Small words that no `Intl` pattern lists. */
const fillers = 'of the on de del le el il den der года ngày';

/** German spellings that `Intl` does not list. */
const germanMarch = ['maerz', 'mrz'];

const romanMonths = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ');
const romanMonthLanguages = /^(bg|cs|et|hr|hu|lt|pl|ro|ru|sk|sr|uk)\b/;

const dayAndYear: Style = { year: 'numeric', day: 'numeric' };

/** Each name alone and inside a date, where many languages inflect it. */
const nameStyles: Style[] = [
  { dateStyle: 'full' },
  { dateStyle: 'long' },
  { dateStyle: 'medium' },
  { dateStyle: 'short' },
  ...(['long', 'short'] as const).flatMap((length): Style[] => [
    { ...dayAndYear, month: length },
    { ...dayAndYear, month: length, weekday: length },
    { ...dayAndYear, month: 'numeric', weekday: length },
    { month: length },
    { weekday: length },
  ]),
];

const eraStyles = (['long', 'short', 'narrow'] as const).flatMap((era) =>
  (['long', 'short', 'numeric'] as const).map((month): Style => ({ ...dayAndYear, month, era })),
);

/** Twelve dates that cover every month and every weekday. */
const gregorianSamples = Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month, 10));

/** Dates in each month of a leap year and a common year, and in each Japanese era. */
function localSamples({ name, sharesMonths }: LocalCalendar): number[] {
  if (name === 'japanese') return [1900, 1920, 1950, 2000, 2020].map((year) => Date.UTC(year, 5, 10));
  if (sharesMonths) return gregorianSamples.slice(0, 1);
  // The Coptic and Ethiopic years end in a month of five days, which has 8 September.
  return Array.from({ length: 27 }, (_, step) => Date.UTC(2023, 8, 8 + step * 28));
}

/** Calls `found` with each phrase in the locale's dates; a filler has no meaning. */
function collect(locale: string, styles: Style[], found: Found, local?: LocalCalendar): void {
  const meaningsAt = (time: number): Record<string, DateWord | undefined> => {
    const date = new Date(time);
    const fields = local && localFields(local.name, time);
    return {
      weekday: { weekday: date.getUTCDay() },
      month: { month: fields && !local.sharesMonths ? fields.month : date.getUTCMonth() + 1 },
      era: { era: fields ? date.getUTCFullYear() - fields.year : 'common' },
    };
  };
  const samples = (local ? localSamples(local) : gregorianSamples).map((time) => ({
    time,
    meanings: meaningsAt(time),
  }));
  for (const style of styles) {
    const format = dateFormat(locale, { ...style, calendar: local?.name ?? 'gregory' });
    for (const { time, meanings } of samples) {
      const parts = format.formatToParts(time);
      parts.forEach(({ type, value }, index) => {
        // Some patterns add the case ending themselves.
        const next = parts[index + 1];
        const ending =
          (type === 'month' && next?.type === 'literal' && /^\p{L}+/u.exec(next.value)?.[0]) || '';
        const meaning = /\p{Nd}/u.test(value) && type !== 'era' ? undefined : meanings[type];
        if (meaning) for (const phrase of [value, value + ending]) found(phrase, meaning);
        else if (/^(literal|month|weekday)$/.test(type))
          for (const word of wordsOf(`${value} ${value}${ending}`)) found(word);
      });
    }
  }
}

function addBeforeCommonEra(lexicon: Lexicon<DateWord>, locale: string): void {
  for (const style of eraStyles) {
    const era = dateFormat(locale, style)
      .formatToParts(Date.UTC(-50, 0))
      .find(({ type }) => type === 'era');
    // A language may shorten both eras to the same letter.
    if (era && !lexicon.meaningsOf(era.value).length) lexicon.add(era.value, { era: 'before' });
  }
}

/** The locale's names of months, weekdays and eras, their beginnings, and the English ones, which get pasted everywhere. */
export const dateWords = perLocale((locale) => {
  const lexicon = new Lexicon<DateWord>();
  const add: Found = (phrase, meaning) => lexicon.add(phrase, meaning);
  const guesses = new Map<string, [string, DateWord | undefined]>();
  const guess: Found = (phrase, meaning) => {
    const word = wordsOf(phrase).join('');
    const shortest = meaning && !meaning.era ? Math.min(word.length, meaning.month ? 2 : 3) : word.length;
    for (let length = shortest; length <= word.length; length++) {
      guesses.set(word.slice(0, length) + JSON.stringify(meaning), [word.slice(0, length), meaning]);
    }
  };
  collect(locale, nameStyles, (phrase, meaning) => {
    add(phrase, meaning);
    guess(phrase, meaning);
  });
  collect('en', nameStyles, guess);
  collect(locale, eraStyles, add);
  collect(locale, [{ weekday: 'narrow' }], (phrase, meaning) =>
    add(phrase, meaning && { initial: meaning.weekday }),
  );
  const local = localCalendar(locale);
  if (local) collect(locale, [...nameStyles, ...eraStyles], add, local);
  if (romanMonthLanguages.test(locale)) romanMonths.forEach((name, index) => add(name, { month: index + 1 }));
  if (/^de\b/.test(locale)) for (const name of germanMarch) add(name, { month: 3 });
  lexicon.addFillers(fillers);
  if (/^pl\b/.test(locale)) lexicon.addFillers('r roku');

  // A word that is exactly a month or a filler in this locale is not also the start of another month.
  const isSettled = (word: string): boolean =>
    lexicon.meaningsOf(word).some((meaning) => !meaning || meaning.month);
  const open = [...guesses.values()].filter(([word, meaning]) => !meaning?.month || !isSettled(word));
  for (const [word, meaning] of open) add(word, meaning);
  for (const word of ['ad', 'ce']) add(word, { era: 'common' });
  addBeforeCommonEra(lexicon, locale);
  return lexicon;
});

/** "Yesterday", "tomorrow" and the like, as days from today. */
export const relativeDays = perLocale((locale) => {
  const lexicon = new Lexicon<number>();
  for (const language of [locale, 'en']) {
    const format = new Intl.RelativeTimeFormat(language, { numeric: 'auto' });
    for (const days of [-2, -1, 0, 1, 2]) {
      const phrase = format.format(days, 'day');
      if (!/\p{Nd}/u.test(phrase)) lexicon.add(phrase, days);
    }
  }
  return lexicon;
});
