import { simplify } from './lexicon.js';
import { perLocale } from './per-locale.js';

/** Stands where a time or a zone was taken out, so that the numbers on its two sides are not read as neighbours. */
export const cut = '¶';

const hanDigits = '〇一二三四五六七八九';
/** Weekdays are numbered with the same characters. */
const hanDigit = new RegExp(`(?<![期周週拜])[${hanDigits}]`, 'g');
const usesHanDigits = perLocale(
  (locale) => new Intl.DateTimeFormat(locale).resolvedOptions().numberingSystem === 'hanidec',
);

/** Text as the parsers see it: lower case, plain digits, one kind of dash and single spaces. */
export function prepare(typed: string, locale: string): string {
  // French "à", and "am" in German and Welsh, would pass for a morning.
  let text = simplify(typed.normalize('NFC').replace(/(?<!\p{L})à(?!\p{L})/giu, 'at'));
  if (/^de\b/.test(locale)) text = text.replace(/\bam(?= +\d)/, 'on');
  if (/^cy\b/.test(locale)) text = text.replace(/(?<!:\d\d )\bam(?= +[^ ])/, 'at');
  if (usesHanDigits(locale)) text = text.replace(hanDigit, (digit) => String(hanDigits.indexOf(digit)));
  return text.replace(/[\p{Pd}−]/gu, '-').replace(/ +/g, ' ');
}

/** The runs of digits, as typed, and the text before, between and after them. */
export function splitNumbers(text: string): { numbers: string[]; gaps: string[] } {
  return { numbers: text.match(/\d+/g) ?? [], gaps: text.split(/\d+/) };
}

export function hasLetters(text: string): boolean {
  return /\p{L}/u.test(text);
}

export function withoutSpaces(text: string): string {
  return text.replaceAll(' ', '');
}
