import { toRaw } from '../../core/index.js';

/** How the rows of a list go on after a change. */
export interface Match {
  /** For each new item, the index of the old one that it continues, or -1. */
  origins: number[];
  /** The indexes of the new items that did not simply stay where they were, or shift with one end of the list. */
  unsettled: number[];
  /** The indexes of the old items that nothing continues. */
  dropped: number[];
}

/**
 * Pairs new items with old ones, and makes the new ones raw. Most changes leave most items alone, so those are found
 * by comparing pointers, and only the rest have their keys read.
 */
export function matchItems(oldItems: unknown[], items: unknown[], keyOf: (item: unknown) => unknown): Match {
  const origins: number[] = Array(items.length);
  const continues = (index: number, origin: number): boolean =>
    oldItems[origin] === items[index] || oldItems[origin] === (items[index] = toRaw(items[index]));
  let start = 0;
  let oldEnd = oldItems.length;
  let end = items.length;
  for (; start < oldEnd && start < end && continues(start, start); start++) origins[start] = start;
  while (start < oldEnd && start < end && continues(end - 1, oldEnd - 1)) origins[--end] = --oldEnd;

  const unsettled: number[] = [];
  const free: number[] = [];
  for (let index = start; index < end || index < oldEnd; index++) {
    // Equal texts and numbers are common, and have to pair up in order.
    if (index < end && index < oldEnd && continues(index, index) && typeof items[index] === 'object')
      origins[index] = index;
    else {
      if (index < end) unsettled.push(index);
      if (index < oldEnd) free.push(index);
    }
  }
  // The old keys are read afresh, so a row stays with an item whose key has changed.
  const pairs = matchKeys(
    free.map((index) => keyOf(oldItems[index])),
    unsettled.map((index) => keyOf((items[index] = toRaw(items[index])))),
  );
  pairs.forEach((pair, position) => {
    origins[unsettled[position]] = pair < 0 ? -1 : free[pair];
    if (pair >= 0) free[pair] = -1;
  });
  return { origins, unsettled, dropped: free.filter((index) => index >= 0) };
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

/**
 * The new indexes of the rows that have to be placed, in order: the new ones, and as few old ones as possible.
 * The row at the new index `fixed`, if there is one, is never among them.
 */
export function findMisplaced(origins: number[], fixed = -1): number[] {
  const { length } = origins;
  // ends[n] is where the best increasing run of n + 1 rows ends so far.
  const ends = new Int32Array(length);
  const previous = new Int32Array(length);
  let longest = 0;
  for (let index = 0; index < length; index++) {
    const origin = origins[index];
    if (origin < 0 || (fixed >= 0 && index < fixed !== origin < origins[fixed])) continue;
    let high = longest;
    let low = high && origins[ends[high - 1]] < origin ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (origins[ends[middle]] < origin) low = middle + 1;
      else high = middle;
    }
    ends[low] = index;
    previous[index] = low ? ends[low - 1] : -1;
    if (low === longest) longest++;
  }
  const misplaced: number[] = [];
  for (let index = length - 1, kept = longest ? ends[longest - 1] : -1; index >= 0; index--) {
    if (index === kept) kept = previous[kept];
    else misplaced.push(index);
  }
  return misplaced.reverse();
}
