import { mayBreakAt } from '../lexicon.js';
import { cut, hasLetters, splitNumbers } from '../typed-text.js';
import { namesPeriod, readClock, type TimeReading } from './read-clock.js';
import { timeWords } from './time-words.js';

/** A time found in a longer text, and what is left without it. */
export interface FoundTime {
  reading: TimeReading;
  rest: string;
}

/** Hours, minutes, seconds and a fraction. */
const mostNumbers = 4;

/** Each way to take one time out of prepared text, the likeliest first. */
export function* findTimes(text: string, locale: string): Generator<FoundTime> {
  const parts = splitNumbers(text);
  for (let end = parts.numbers.length; end > 0; end--) {
    for (let start = Math.max(0, end - mostNumbers); start < end; start++) {
      const found = standsApart(parts, start, end) ? timesAt(parts, start, end, locale) : [];
      yield* found;
      // The end of "10 h 11" is no time of its own.
      if (found.length) break;
    }
  }
}

type Parts = ReturnType<typeof splitNumbers>;

function join({ numbers, gaps }: Parts, start: number, end: number): string {
  return numbers
    .slice(start, end)
    .map((digits, index) => (index ? gaps[start + index] : '') + digits)
    .join('');
}

/** Whether these numbers hold together, and are not a piece of a date or of a range. */
function standsApart(parts: Parts, start: number, end: number): boolean {
  const { numbers, gaps } = parts;
  const [isFirst, isLast] = [start === 0, end === numbers.length];
  // Alone, "9 30" is a time. Beside a date, one of the two may be the year.
  const isLoose = gaps.slice(start + 1, Math.min(end, start + 3)).some((gap) => /^[.,:]? $|^,$/.test(gap));
  if (isLoose || numbers[start].length > 2) return false;
  const followsYear = numbers[start - 1]?.length === 4 && gaps[start] !== '.';
  if (!isFirst && !followsYear && /^([./:]| : )$/.test(gaps[start])) return false;
  if (!isLast && /^[-./:]$/.test(gaps[end])) return false;
  // "March 5, 10-11am" and "5 mars 10 h à 11 h" have no year.
  const before = gaps[0] + join(parts, 0, start);
  const endsInHour = start > 1 && Number(numbers[start - 1]) < 24;
  const joinsRange = /[-&/] ?$/.test(gaps[start]) || (endsInHour && /^( ?h\w*)? at? $/.test(gaps[start]));
  if (!isFirst && joinsRange && hasLetters(before) && !/\d{4}/.test(before)) return false;
  // Only "Mar 5 10:00:00 2027" has its time inside the date.
  return isFirst || isLast || (end === numbers.length - 1 && numbers[end].length === 4 && end - start > 1);
}

/** The numbers as a time, with as many of the words on each side as can belong to it, and then with fewer. */
function timesAt(parts: Parts, start: number, end: number, locale: string): FoundTime[] {
  const { numbers, gaps } = parts;
  const { lexicon, periodLeads } = timeWords(locale);
  const isLast = end === numbers.length;
  const belongs = (words: string): boolean => lexicon.read(words, 2).length > 0;
  // The "h" of "10 h, 12 h" belongs to the 10, and an Arabic "م" after a year is its era.
  const mayEndWhatPrecedes = (lead: string): boolean =>
    (!periodLeads && namesPeriod(lead, locale)) ||
    (numbers[start - 1].length < 4 && lexicon.read(lead, 2).every((words) => words.includes('hour')));
  const leads = breaksIn(gaps[start], /^\p{L}/u, 'after').filter(
    (lead) => belongs(lead) && (start === 0 || !mayEndWhatPrecedes(lead)),
  );
  // In "5 a 10 de marzo" the "a" is no morning.
  const trails = breaksIn(gaps[end], /[\p{L}\p{M}]$/u, 'before').filter(
    (trail) => belongs(trail) && (isLast || end - start > 1 || !/^ ?[ap]$/.test(trail)),
  );

  const digits = join(parts, start, end);
  const isDotted = isLast && start > 0 && /^\d+\.\d/.test(digits) && /[^-] $/.test(`,${gaps[start]}`);
  const before = (start ? gaps[0] + join(parts, 0, start) : '') + gaps[start];
  const after = gaps[end] + (isLast ? '' : join(parts, end, numbers.length) + gaps.at(-1));
  const found: FoundTime[] = [];
  for (const trail of trails) {
    for (const lead of leads) {
      const isMarked = isDotted || /[:\p{L}]/u.test((isLast ? lead : '') + digits + trail);
      const reading = isMarked && readClock(lead + digits + trail, locale);
      if (!reading || ('problem' in reading && reading.problem === 'unreadable')) continue;
      const rest = before.slice(0, before.length - lead.length) + cut + after.slice(trail.length);
      found.push({ reading, rest });
    }
  }
  return found;
}

/** The text on one side of each place where a word may break, longest first, and then no text. */
function breaksIn(gap: string, edge: RegExp, side: 'before' | 'after'): string[] {
  const pieces = Array.from({ length: gap.length + 1 }, (_, index) => index)
    .filter((index) => mayBreakAt(gap, index))
    .map((index) => (side === 'before' ? gap.slice(0, index) : gap.slice(index)))
    .filter((piece) => edge.test(piece));
  return [...pieces.sort((a, b) => b.length - a.length), ''];
}
