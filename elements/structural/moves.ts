import type { Match } from './reconcile.js';

/**
 * The new indexes of the rows that have to be placed, in order: the new ones, and as few old ones as possible.
 * @param fixed The index of a row that must not be among them, or -1.
 * @param strays The indexes of rows that must.
 */
export function findMisplaced(match: Match, length: number, fixed: number, strays: Set<number>): number[] {
  const { unsettled, end, growth } = match;
  // A run of settled rows that outnumbers the unsettled ones stays put, so the rest of it need not be looked at.
  const reach = fixed < 0 && !strays.size ? unsettled.length : length;
  const indexes: number[] = [];
  const origins: number[] = [];
  for (let index = 0, next = 0, run = 0; index < length;) {
    const isSettled = index !== unsettled[next];
    if (isSettled && run > reach) index = unsettled[next] ?? length;
    else {
      run = isSettled ? run + 1 : 0;
      const origin = !isSettled ? match.origins[next++] : index < end ? index : index - growth;
      origins.push(strays.has(index) ? -1 : origin);
      indexes.push(index++);
    }
  }
  return outOfOrder(origins, fixed).map((position) => indexes[position]);
}

/** The positions that are left over by the longest increasing run of origins that includes `fixed`, and no -1. */
function outOfOrder(origins: number[], fixed: number): number[] {
  const { length } = origins;
  // ends[n] is where the best increasing run of n + 1 rows ends so far.
  const ends: number[] = [];
  const previous: number[] = Array(length);
  for (let index = 0; index < length; index++) {
    const origin = origins[index];
    if (origin < 0 || (fixed >= 0 && index < fixed !== origin < origins[fixed])) continue;
    let high = ends.length;
    let low = high && origins[ends[high - 1]] < origin ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (origins[ends[middle]] < origin) low = middle + 1;
      else high = middle;
    }
    ends[low] = index;
    previous[index] = low ? ends[low - 1] : -1;
  }
  const leftOver: number[] = [];
  for (let index = length - 1, kept = ends.at(-1); index >= 0; index--) {
    if (index === kept) kept = previous[kept];
    else leftOver.push(index);
  }
  return leftOver.reverse();
}
