// Text that may hold a date, a time and a zone. A picker takes its own part, but only once all the rest is understood.
import { dateWords, relativeDays } from './dates/date-words.js';
import { timeWords } from './times/time-words.js';
import { withoutOffset, withoutZoneName } from './times/zones.js';
import { prepare } from './typed-text.js';

const longestText = 200;

/** `2027-03-05T15:04-05:00` and `20270305T150405Z` */
const isoTimestamp =
  /^(\W*\d{4})-?(\d\d)-?(\d\d)t(\d\d)(?::?(\d\d)(?::?[0-5]\d(?:[.,]\d+)?)?)?(?:z|[+-]\d\d(?::?\d\d)?)?(?![\d:])/;

const rangeSign = /[\d\p{L}.] ?~ ?[\d\p{L}]|[\d\p{L}.] (-|to|till|until|through|bis|au|al|до|по) [\d\p{L}]/u;

/** Why text cannot be read, where that is known. */
export type Cause = { name: 'range' } | { name: 'unknownWord'; word: string };

export interface Unreadable {
  problem: 'unreadable';
  cause?: Cause;
}

function isUnreadable(reading: object): boolean {
  return 'problem' in reading && reading.problem === 'unreadable';
}

/** The first word, as typed, that has no place in any date or time. */
function unknownWord(typed: string, locale: string): string | undefined {
  const words = typed.match(/[\p{L}\p{M}][\p{L}\p{M}\p{Cf}]*/gu) ?? [];
  return words.find(
    (word) =>
      !/^(st|nd|rd|th|t|z|p|gmt|utc)$/i.test(word) &&
      ![dateWords(locale), timeWords(locale).lexicon, relativeDays(locale)].some((each) => each.knows(word)),
  );
}

/** Gives `read` the prepared text without its zone, and looks for the cause if that fails. */
export function readTyped<Reading extends object>(
  typed: string,
  locale: string,
  read: (text: string) => Reading,
): Reading | Unreadable {
  const text = prepare(typed, locale)
    .replace(
      isoTimestamp,
      (_, year, month, day, hour, minute = '00') => `${year}-${month}-${day} ${hour}:${minute}`,
    )
    .replace(/(?<=\d)t(?=\d\d?:)/, ' ');
  if (text.length > longestText) return { problem: 'unreadable' };
  const reading = read(withoutOffset(text, locale));
  if (!isUnreadable(reading) || !/\d/.test(text)) return reading;

  const word = unknownWord(typed, locale);
  for (const rest of /\p{L}{2}/u.test(text) ? withoutZoneName(text, locale, Boolean(word)) : []) {
    const withoutZone = read(withoutOffset(rest, locale));
    if (!isUnreadable(withoutZone)) return withoutZone;
  }
  const isRange = 'isRange' in reading || (rangeSign.test(text) && /\d\D+\d/.test(text));
  if (isRange) return { problem: 'unreadable', cause: { name: 'range' } };
  return word ? { problem: 'unreadable', cause: { name: 'unknownWord', word } } : { problem: 'unreadable' };
}
