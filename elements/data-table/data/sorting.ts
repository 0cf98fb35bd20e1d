import { isEmpty } from './items.js';
import { numberReader, type ReadNumber } from './numbers.js';
import type { Reader } from './readings.js';
import type { Steps } from './work.js';

/** One level of a table's order. */
export interface SortEntry {
  field: string;
  direction: 'asc' | 'desc';
}

/** Orders two values that are not empty. */
export type Compare = (a: unknown, b: unknown) => number;

export interface SortRule {
  read: Reader;
  descending: boolean;
  /** Reads text such as `"$1,200.00"` as a number. */
  numeric: boolean;
  compare: Compare | undefined;
}

type SortKey = string | number | bigint;
type CompareIndexes = (a: number, b: number) => number;

/** How many rows are handled between two chances to stop. */
const stride = 512;

export function sortKey(value: unknown, readNumber?: ReadNumber): SortKey {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (typeof value === 'boolean' || value instanceof Date) return Number(value);
  return readNumber?.(value) ?? String(value).trim();
}

/** Numbers by size, then text as the locale's dictionary has it, with `2` before `10`. */
export function naturalOrder(locale: string | undefined): (a: SortKey, b: SortKey) => number {
  // A system with no language set has the POSIX locale, which puts all capitals first.
  const isPosix = !locale && /posix/i.test(new Intl.Collator().resolvedOptions().locale);
  const collate = new Intl.Collator(isPosix ? 'en' : locale, { numeric: true }).compare;
  return (a, b) => {
    if (typeof a === 'string') return typeof b !== 'string' ? 1 : a === b ? 0 : collate(a, b);
    return typeof b === 'string' || a < b ? -1 : a > b ? 1 : 0;
  };
}

function* comparerFor(
  { descending, numeric, compare }: SortRule,
  values: readonly unknown[],
  locale: string | undefined,
): Steps<CompareIndexes> {
  const readNumber = numeric ? numberReader(values, locale) : undefined;
  const keys: unknown[] = [];
  for (const value of values) {
    const count = keys.push(isEmpty(value) ? undefined : compare ? value : sortKey(value, readNumber));
    if (count % stride === 0) yield;
  }
  const order = compare ?? (naturalOrder(locale) as Compare);
  const sign = descending ? -1 : 1;
  return (a, b) => {
    if (keys[a] !== undefined && keys[b] !== undefined) return sign * order(keys[a], keys[b]);
    return Number(keys[a] === undefined) - Number(keys[b] === undefined);
  };
}

/** The engine's own sort cannot be interrupted, so it gets short runs, which are then merged. */
function* mergeSort(indexes: number[], order: CompareIndexes): Steps<number[]> {
  yield;
  if (indexes.length <= stride) return indexes.sort(order);
  const middle = indexes.length >> 1;
  const left = yield* mergeSort(indexes.slice(0, middle), order);
  const right = yield* mergeSort(indexes.slice(middle), order);
  if (order(left[middle - 1], right[0]) < 0) return left.concat(right);
  const merged: number[] = [];
  let inLeft = 0;
  let inRight = 0;
  while (inLeft < left.length && inRight < right.length) {
    merged.push(order(left[inLeft], right[inRight]) < 0 ? left[inLeft++] : right[inRight++]);
    if (merged.length % stride === 0) yield;
  }
  return merged.concat(left.slice(inLeft), right.slice(inRight));
}

/**
 * Returns the indexes of the items in sorted order, given each rule's values. In both directions, equal values
 * keep their order and empty ones come last. `earlier` is a previous result: it changes nothing but the time
 * taken, since input that is nearly in order needs few comparisons.
 */
export function* sortedIndexes(
  rules: readonly SortRule[],
  values: readonly (readonly unknown[])[],
  locale: string | undefined,
  earlier: readonly number[] = [],
): Steps<number[]> {
  let order: CompareIndexes = (a, b) => a - b;
  for (let level = rules.length - 1; level >= 0; level--) {
    const first = yield* comparerFor(rules[level], values[level], locale);
    const then = order;
    order = (a, b) => first(a, b) || then(a, b);
  }
  const count = values[0].length;
  const indexes = earlier.filter((index) => index < count);
  for (let index = earlier.length; index < count; index++) indexes.push(index);
  return yield* mergeSort(indexes, order);
}
