/** For each new key, the index of the old key that it continues, or -1. Equal keys pair up in order. */
export function matchKeys(oldKeys: unknown[], newKeys: unknown[]): number[] {
  const origins = newKeys.map(() => -1);
  let start = 0;
  let oldEnd = oldKeys.length;
  let newEnd = newKeys.length;
  for (; start < oldEnd && start < newEnd && oldKeys[start] === newKeys[start]; start++)
    origins[start] = start;
  while (start < oldEnd && start < newEnd && oldKeys[oldEnd - 1] === newKeys[newEnd - 1])
    origins[--newEnd] = --oldEnd;
  if (start === newEnd) return origins;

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
 * The new indexes of the most rows that are already in order, last first. All other rows have to move.
 * The row at the new index `fixed`, if there is one, is always among them.
 */
export function findUnmoved(origins: number[], fixed = -1): number[] {
  if (fixed >= 0) {
    const passesFixed = (origin: number, index: number): boolean => index < fixed !== origin < origins[fixed];
    return findUnmoved(origins.map((origin, index) => (passesFixed(origin, index) ? -1 : origin)));
  }
  // ends[n] is where the best increasing run of n + 1 rows ends so far.
  const ends: number[] = [];
  const previous = origins.map((origin, index) => {
    if (origin < 0) return -1;
    let high = ends.length;
    let low = high && origins[ends[high - 1]] < origin ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (origins[ends[middle]] < origin) low = middle + 1;
      else high = middle;
    }
    ends[low] = index;
    return low ? ends[low - 1] : -1;
  });
  const unmoved: number[] = [];
  for (let index = ends.at(-1) ?? -1; index >= 0; index = previous[index]) unmoved.push(index);
  return unmoved;
}
