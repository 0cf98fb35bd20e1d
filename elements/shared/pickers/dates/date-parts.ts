import { hasLetters, splitNumbers, withoutSpaces } from '../typed-text.js';
import type { DateField } from './date-locale.js';
import { dateWords, type DateWord } from './date-words.js';

/** The numbers of a date as typed, since `24` and `0024` are different years, and the text round them. */
export interface DateParts {
  numbers: string[];
  /** The field that each number is said to be, as in "5th" and "3月". */
  marks: (DateField | undefined)[];
  /** Without those marks. */
  gaps: string[];
  /** All that stood between the numbers, but for spaces, joined by `|`. */
  separators: string;
}

/** What all the words of a date say. */
export interface DateWords extends DateWord {
  /** The index of the gap that holds the month's name. */
  monthAt?: number;
}

const marksAfter: [DateField, RegExp][] = [
  ['year', /^ ?[年년]/],
  ['month', /^ ?[月월](?![曜요])/],
  ['day', /^ ?[日号號일](?![曜요])/],
];
const marksBefore: [DateField, RegExp][] = [
  ['year', /(?<!thu )\bnam ?$/],
  ['month', /\b(thang|thg) ?$/],
  ['day', /\bngay ?$/],
];
const ordinalEnding = /^[-.:]?(st|nd|rd|th|er|re|ste|de|[oae°]|го|е)(?!\p{L})/u;

const vietnameseWeekdays = ['hai', 'ba', 'tu', 'nam', 'sau', 'bay'];

/** The first year of a Japanese era is a word, and a short Vietnamese weekday is a number: "Th 6". */
function spellOut(text: string, locale: string): string {
  if (!/^vi\b/.test(locale)) return text.replace('元年', '1年');
  return text.replace(
    /\b(?:thu|th|t) ?([2-7])(?!\d)/,
    (_, day: string) => `thu ${vietnameseWeekdays[+day - 2]}`,
  );
}

export function dateParts(text: string, locale: string): DateParts {
  const { numbers, gaps } = splitNumbers(spellOut(text, locale));
  const separators = withoutSpaces(gaps.slice(1, -1).join('|'));

  const take = (index: number, marks: [DateField, RegExp][]): DateField | undefined => {
    const mark = marks.find(([, pattern]) => pattern.test(gaps[index]));
    if (mark) gaps[index] = gaps[index].replace(mark[1], '');
    return mark?.[0];
  };
  const marks = numbers.map((digits, index) => {
    // After a whole date, 月 is Monday.
    const after = marksAfter.filter(([field]) => index < 2 || field !== 'month');
    if (digits.length <= 2) after.push(['day', ordinalEnding]);
    return take(index + 1, after) ?? take(index, marksBefore);
  });
  return { numbers, marks, gaps, separators };
}

/** Every way to read the words, with one month, weekday and era at most. None, if a word is unknown. */
export function readWords({ numbers, marks, gaps }: DateParts, locale: string): DateWords[] {
  const hasSureYear = numbers.some((digits) => digits.length > 2) || marks.includes('year');
  let readings: DateWords[] = [{}];
  gaps.forEach((gap, index) => {
    // The lexicon is slow to build, and most dates have no words.
    if (!hasLetters(gap)) return;
    // Where the last number may be an hour, what could be "at" or "to" before it is not taken for a weekday.
    const isDoubtful = ({ weekday, initial }: DateWord): boolean =>
      !hasSureYear &&
      (initial !== undefined || (weekday !== undefined && index > 0 && index < numbers.length));
    const options = dateWords(locale)
      .read(gap, 3)
      .filter((words) => !words.some(isDoubtful))
      .map((words) => words.map((word) => (word.initial === undefined ? word : { weekday: word.initial })));
    readings = readings.flatMap((before) =>
      options.flatMap((words) => {
        const all: DateWords = Object.assign({}, before, ...words);
        if (Object.keys(all).length < Object.keys(before).length + words.length) return [];
        return [words.some(({ month }) => month) ? { ...all, monthAt: index } : all];
      }),
    );
  });
  return readings;
}
