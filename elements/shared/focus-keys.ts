/** The item that an arrow key, Home or End leads to from the one at `at`, going round at the ends. */
export function itemForKey<Item>(
  event: KeyboardEvent,
  items: readonly Item[],
  at: number,
  [backKey, onKey]: readonly string[],
): Item | undefined {
  if (at < 0 || event.defaultPrevented) return undefined;
  if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return undefined;
  const targets = { [backKey]: at - 1, [onKey]: (at + 1) % items.length, Home: 0, End: -1 };
  return Object.hasOwn(targets, event.key) ? items.at(targets[event.key]) : undefined;
}
