import { dateFormat } from './date-locale.js';
import { Lexicon, perLocale, wordsOf } from '../lexicon.js';

/** 1 to 12 is a month. Zero and below is a weekday, negated: 0 for Sunday, -6 for Saturday. */
export type DateWord = number;

/** Ordinal endings and small words that no `Intl` pattern lists. */
const fillers = `st nd rd th of the on at er o a e de del le el il den der am um uhr ste r го е года ngày năm 民國 พ ศ`;

/** German spellings that `Intl` does not list. */
const germanMarch = ['maerz', 'mrz'];

const romanMonths = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ');
const romanMonthLanguages = /^(bg|cs|et|hr|hu|lt|pl|ro|ru|sk|sr|uk)\b/;

/** Each name alone and inside a date, where many languages inflect it. */
const styles: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'full' },
  { dateStyle: 'long' },
  { dateStyle: 'medium' },
  { weekday: 'short', year: 'numeric', month: 'short', day: 'numeric' },
  { weekday: 'long', year: 'numeric', month: 'long', day: 'numeric' },
  { month: 'long' },
  { month: 'short' },
  { weekday: 'long' },
  { weekday: 'short' },
];

/** Twelve dates that cover every month and every weekday. */
const samples = Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2024, month, 10)));

/** Calls `found` with each phrase in the locale's dates; a filler has no meaning. */
function collect(locale: string, found: (phrase: string, meaning?: DateWord) => void): void {
  for (const style of styles) {
    const format = dateFormat(locale, style);
    for (const date of samples) {
      const parts = format.formatToParts(date);
      parts.forEach(({ type, value }, index) => {
        // Some patterns add the case ending themselves.
        const next = parts[index + 1];
        const ending =
          (type === 'month' && next?.type === 'literal' && /^\p{L}+/u.exec(next.value)?.[0]) || '';
        if ((type !== 'month' && type !== 'weekday') || /\p{Nd}/u.test(value)) {
          for (const word of wordsOf(`${value} ${value}${ending}`)) found(word);
          return;
        }
        const meaning = type === 'month' ? date.getUTCMonth() + 1 : 0 - date.getUTCDay();
        found(value, meaning);
        if (ending) found(value + ending, meaning);
      });
    }
  }
}

/** The locale's names of months and weekdays, their beginnings, and the English ones, which get pasted everywhere. */
export const dateWords = perLocale((locale) => {
  const lexicon = new Lexicon<DateWord>();
  const guesses = new Map<string, [string, DateWord | undefined]>();
  const guess = (phrase: string, meaning?: DateWord): void => {
    const word = wordsOf(phrase).join('');
    const shortest = meaning === undefined ? word.length : Math.min(word.length, meaning > 0 ? 2 : 3);
    for (let length = shortest; length <= word.length; length++) {
      guesses.set(`${word.slice(0, length)} ${meaning}`, [word.slice(0, length), meaning]);
    }
  };
  collect(locale, (phrase, meaning) => {
    lexicon.add(phrase, meaning);
    guess(phrase, meaning);
  });
  collect('en', guess);
  if (romanMonthLanguages.test(locale)) romanMonths.forEach((name, index) => lexicon.add(name, index + 1));
  if (/^de\b/.test(locale)) for (const name of germanMarch) lexicon.add(name, 3);

  // A word that is exactly a month or a filler in this locale is not also the start of another month.
  const isSettled = (word: string): boolean =>
    lexicon.meaningsOf(word).some((meaning) => meaning === undefined || meaning > 0);
  const open = [...guesses.values()].filter(([word, meaning = 0]) => meaning <= 0 || !isSettled(word));
  for (const [word, meaning] of open) lexicon.add(word, meaning);
  lexicon.addFillers(fillers);
  return lexicon;
});

/** "Yesterday", "today" and "tomorrow", as days from today. */
export const relativeDays = perLocale((locale) => {
  const lexicon = new Lexicon<number>();
  for (const language of [locale, 'en']) {
    const format = new Intl.RelativeTimeFormat(language, { numeric: 'auto' });
    for (const days of [-1, 0, 1]) lexicon.add(format.format(days, 'day'), days);
  }
  return lexicon;
});
