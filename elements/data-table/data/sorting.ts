/** Orders two values that are not empty. */
export type Compare = (a: unknown, b: unknown) => number;

export interface SortOptions {
  descending: boolean;
  locale: string | undefined;
  /** Reads text such as `"-1.5"` as a number. */
  numeric: boolean;
  compare: Compare | undefined;
}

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

type SortKey = string | number | bigint;

function sortKey(value: unknown, numeric: boolean): SortKey {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (typeof value === 'boolean' || value instanceof Date) return Number(value);
  const text = String(value).trim();
  return numeric && !Number.isNaN(Number(text)) ? Number(text) : text;
}

/** Numbers by size, then text as the locale's dictionary has it, with `2` before `10`. */
function naturalOrder(locale: string | undefined): (a: SortKey, b: SortKey) => number {
  // A system with no language set has the POSIX locale, which puts all capitals first.
  const isPosix = !locale && /posix/i.test(new Intl.Collator().resolvedOptions().locale);
  const collate = new Intl.Collator(isPosix ? 'en' : locale, { numeric: true }).compare;
  return (a, b) => {
    if (typeof a === 'string') return typeof b !== 'string' ? 1 : a === b ? 0 : collate(a, b);
    return typeof b === 'string' || a < b ? -1 : a > b ? 1 : 0;
  };
}

/**
 * Returns the indexes of `values` in sorted order. In both directions, equal values keep their order and
 * empty ones come last. `earlier` is a previous result: it changes nothing but the time taken, since the
 * engine's sort is quick on input that is nearly in order.
 */
export function sortedIndexes(
  values: readonly unknown[],
  { descending, locale, numeric, compare }: SortOptions,
  earlier: readonly number[] = [],
): number[] {
  const empty: number[] = [];
  const keys = values.map((value, index) => {
    if (!isEmpty(value)) return compare ? value : sortKey(value, numeric);
    empty.push(index);
    return undefined;
  });
  const filled = earlier.filter((index) => keys[index] !== undefined);
  for (let index = earlier.length; index < keys.length; index++) {
    if (keys[index] !== undefined) filled.push(index);
  }
  const order = compare ?? (naturalOrder(locale) as Compare);
  const sign = descending ? -1 : 1;
  return filled.sort((a, b) => sign * order(keys[a], keys[b]) || a - b).concat(empty);
}
