import { toRaw } from '../../../core/index.js';

/** Follows a field's path, such as `address.city`, from an item. */
export function valueAt(item: unknown, path: readonly string[]): unknown {
  let value = item;
  for (const name of path) value = (value as Record<string, unknown> | null | undefined)?.[name];
  return value;
}

export function isEmpty(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === '';
  return value == null || Number.isNaN(value instanceof Date ? value.getTime() : value);
}

export function sameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((member, at) => member === b[at]);
}

/** At most `count` indexes, spread evenly from the first of `length` to the last. */
export function spread(length: number, count: number): number[] {
  const step = Math.max(1, (length - 1) / (count - 1));
  return Array.from({ length: Math.min(length, count) }, (_, at) => Math.round(at * step));
}

/** A copy of a list. A reactive read follows the whole list through one link, and makes no proxy for an item. */
export function readList(name: string, list: unknown): unknown[] {
  if (list == null) return [];
  if (Array.isArray(list)) {
    // Any method of a reactive array follows all of it.
    list.slice(0, 0);
    return toRaw(list).slice();
  }
  if (typeof list === 'object' && Symbol.iterator in list) return [...(list as Iterable<unknown>)];
  const found = typeof list === 'object' ? Object.prototype.toString.call(list) : String(list);
  reportError(new TypeError(`<md-data-table>: ${name} is "${found}", which is not a list. Give an array.`));
  return [];
}

/** Gives equal results for what counts as the same item. */
export type Identify = (item: unknown) => unknown;

export function identifyBy(key: string | null | undefined): Identify {
  if (!key) return toRaw;
  const path = key.split('.');
  return (item) => toRaw(valueAt(toRaw(item), path) ?? item);
}

/** The rows that can be scrolled to: one page, or all the items. A position counts these from 0. */
export interface Rows {
  count: number;
  /** How many rows come before, on earlier pages. */
  offset: number;
  /** The index in `items` of the row at a position. */
  indexAt(position: number): number;
  itemAt(position: number): unknown;
  identify: Identify;
}
