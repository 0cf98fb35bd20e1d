import { toRaw } from '../../core/index.js';

/** How the rows of a list go on after a change. Rows that it does not name stay, or shift with the end of the list. */
export interface Match {
  /** The indexes of the new items that did neither, each with the index of the old item that it continues, or -1. */
  unsettled: number[];
  origins: number[];
  /** The indexes of the old items that nothing continues. */
  dropped: number[];
  /** From this new index on, the items are those that ended the old list. */
  end: number;
  /** How much longer the list has become. */
  growth: number;
}

/**
 * Pairs new items with old ones, and makes the new ones raw. Most changes leave most items alone, so those are found
 * by comparing pointers, and only the rest have their keys read.
 */
export function matchItems(oldItems: unknown[], items: unknown[], keyOf: (item: unknown) => unknown): Match {
  const continues = (index: number, origin: number): boolean =>
    oldItems[origin] === items[index] || oldItems[origin] === (items[index] = toRaw(items[index]));
  const growth = items.length - oldItems.length;
  let start = 0;
  let end = items.length;
  while (start < end - growth && start < end && continues(start, start)) start++;
  while (start < end - growth && start < end && continues(end - 1, end - growth - 1)) end--;
  const oldEnd = end - growth;

  const unsettled: number[] = [];
  const free: number[] = [];
  for (let index = start; index < end || index < oldEnd; index++) {
    // Equal texts and numbers are common, and have to pair up in order.
    if (index < end && index < oldEnd && continues(index, index) && typeof items[index] === 'object')
      continue;
    if (index < end) unsettled.push(index);
    if (index < oldEnd) free.push(index);
  }
  for (const index of unsettled) items[index] = toRaw(items[index]);
  // The old keys are read afresh, so a row stays with an item whose key has changed.
  const keysAt = (indexes: number[], list: unknown[]): unknown[] =>
    indexes.map((index) => keyOf(list[index]));
  const mayPair = free.length > 0 && unsettled.length > 0;
  const pairs = mayPair
    ? matchKeys(keysAt(free, oldItems), keysAt(unsettled, items))
    : unsettled.map(() => -1);
  const origins = pairs.map((pair) => {
    if (pair < 0) return -1;
    const origin = free[pair];
    free[pair] = -1;
    return origin;
  });
  return { unsettled, origins, dropped: free.filter((index) => index >= 0), end, growth };
}

/** The old rows in their new order, with a gap for each new item. */
export function rearrange<Row>(
  oldRows: Row[],
  { unsettled, origins, end, growth }: Match,
): (Row | undefined)[] {
  const rows = (oldRows as (Row | undefined)[])
    .slice(0, Math.min(end, end - growth))
    .concat(Array(Math.max(growth, 0)), oldRows.slice(end - growth));
  unsettled.forEach(
    (index, position) => (rows[index] = origins[position] < 0 ? undefined : oldRows[origins[position]]),
  );
  return rows;
}

/** For each new key, the index of the old key that it continues, or -1. Equal keys pair up in order. */
function matchKeys(oldKeys: unknown[], newKeys: unknown[]): number[] {
  const origins = newKeys.map(() => -1);
  let start = 0;
  let oldEnd = oldKeys.length;
  let newEnd = newKeys.length;
  for (; start < oldEnd && start < newEnd && oldKeys[start] === newKeys[start]; start++)
    origins[start] = start;
  while (start < oldEnd && start < newEnd && oldKeys[oldEnd - 1] === newKeys[newEnd - 1])
    origins[--newEnd] = --oldEnd;
  if (start === newEnd || start === oldEnd) return origins;

  const firstWithKey = new Map<unknown, number | undefined>();
  const nextWithKey: (number | undefined)[] = Array(oldEnd);
  for (let index = oldEnd - 1; index >= start; index--) {
    nextWithKey[index] = firstWithKey.get(oldKeys[index]);
    firstWithKey.set(oldKeys[index], index);
  }
  for (let index = start; index < newEnd; index++) {
    const origin = firstWithKey.get(newKeys[index]);
    if (origin !== undefined) firstWithKey.set(newKeys[index], nextWithKey[(origins[index] = origin)]);
  }
  return origins;
}
