/** For an array that a binding's expression gave and that is no reactive data: tells whether it is a throw-away copy. */
export const copyTests = new WeakMap<object, WeakRef<{ gaveCopy(array: object): boolean }>>();

/** Whether an edit of a raw array would be lost, because a getter or a literal makes it anew. */
export function isCopy(array: object): boolean {
  return !!copyTests.get(array)?.deref()?.gaveCopy(array);
}
