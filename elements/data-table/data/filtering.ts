import { foldText } from '../../shared/fold-text.js';
import { isEmpty } from './items.js';
import { numberReader } from './numbers.js';
import type { ReadAll, Reader } from './readings.js';
import type { Steps } from './work.js';

/** A value that a row may have. `null` stands for an empty one. */
export type Choice = string | number | boolean | null;

/** Both ends are included. They are numbers, or days such as `2027-03-05`. */
export interface FilterRange {
  min?: number | string;
  max?: number | string;
}

/** Words that the cell's text holds, the values to keep, or a range. */
export type ColumnFilter = string | Choice[] | FilterRange;

/** The filters of a table's columns, by field. */
export type Filters = Record<string, ColumnFilter>;

/** What a row must meet. A text is looked for in all that the readers give, and the others have one reader. */
export interface Condition {
  filter: ColumnFilter;
  readers: Reader[];
}

export const isoDay = /^\d{4}-\d\d-\d\d(?=$|[T ]\d)/;

export function wordsOf(text: string): string[] {
  return foldText(text).match(/\S+/g) ?? [];
}

function isChoice(value: unknown): value is Choice {
  return value === null || /string|number|boolean/.test(typeof value);
}

function readFilter(filter: unknown): ColumnFilter | undefined {
  if (typeof filter === 'string') return wordsOf(filter).length ? filter : undefined;
  if (Array.isArray(filter)) return filter.length && filter.every(isChoice) ? [...filter] : undefined;
  const { min, max } = Object(filter) as FilterRange;
  const ends = Object.entries({ min, max }).filter(([, end]) => !isEmpty(end));
  const areAll = (test: (end: unknown) => boolean): boolean => ends.every(([, end]) => test(end));
  const isRange = areAll(Number.isFinite) || areAll((end) => typeof end === 'string' && isoDay.test(end));
  return ends.length && isRange ? Object.fromEntries(ends) : undefined;
}

/** A plain copy of the entries of saved state that are well formed and keep some row out. */
export function readFilters(state: unknown): Map<string, ColumnFilter> {
  const filters = new Map<string, ColumnFilter>();
  if (typeof state !== 'object' || !state || Array.isArray(state)) return filters;
  for (const [field, saved] of Object.entries(state)) {
    const filter = readFilter(saved);
    if (filter) filters.set(field, filter);
  }
  return filters;
}

/** The local date and time, as `2027-03-05 14:30:00`. */
export function localTime(date: Date): string {
  const shifted = new Date(+date - date.getTimezoneOffset() * 60_000);
  return shifted.toISOString().slice(0, -5).replace('T', ' ');
}

/** The day, in local time, of a date or of ISO text. */
export function dayOf(value: unknown): string | undefined {
  if (typeof value === 'string') {
    const day = isoDay.exec(value)?.[0];
    return day && value !== day ? (dayOf(new Date(value)) ?? day) : day;
  }
  return value instanceof Date && !isEmpty(value) ? localTime(value).slice(0, 10) : undefined;
}

function* testFor(
  { filter, readers }: Condition,
  readAll: ReadAll,
  locale: string | undefined,
): Steps<(index: number) => boolean> {
  const columns: (readonly unknown[])[] = [];
  for (const reader of readers) columns.push(yield* readAll(reader));
  if (typeof filter === 'string') {
    const words = wordsOf(filter);
    const texts = columns as (string | undefined)[][];
    return (index) => words.every((word) => texts.some((column) => column[index]?.includes(word)));
  }
  const [values] = columns;
  if (Array.isArray(filter)) {
    // State that came through an address has its numbers as text.
    const wanted = new Set(filter.map((choice) => String(choice ?? '')));
    return (index) =>
      (values[index] as Choice[] | undefined)?.some((one) => wanted.has(String(one ?? ''))) ?? false;
  }
  const { min, max } = filter;
  const isOfDays = typeof (min ?? max) === 'string';
  const measure = isOfDays ? dayOf : numberReader(values, locale);
  const [least, most] = isOfDays ? [dayOf(min), dayOf(max)] : [min, max];
  return (index) => {
    const size = measure(values[index]);
    return size !== undefined && size >= (least ?? size) && size <= (most ?? size);
  };
}

/** The indexes of the items that meet every condition, out of `order` or else out of all `count`. */
export function* matchingIndexes(
  conditions: readonly Condition[],
  order: readonly number[] | undefined,
  count: number,
  readAll: ReadAll,
  locale: string | undefined,
): Steps<number[]> {
  const tests: ((index: number) => boolean)[] = [];
  for (const condition of conditions) tests.push(yield* testFor(condition, readAll, locale));
  const kept: number[] = [];
  for (let position = 0; position < count; position++) {
    const index = order?.[position] ?? position;
    if (tests.every((test) => test(index))) kept.push(index);
    if (position % 512 === 0) yield;
  }
  return kept;
}
