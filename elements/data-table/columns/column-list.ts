import { reactive, toRaw } from '../../../core/index.js';

/** Columns announce themselves, since watching a table's children would also see every cell that scrolls in. */
const revisions = new WeakMap<Element, { count: number }>();

export function columnsChanged(table: Element | null): void {
  const revision = table && revisions.get(table);
  if (revision) revision.count = toRaw(revision).count + 1;
}

/** A table's child elements. A reactive read of them is repeated when a column comes, goes or moves. */
export function followChildren(table: Element): Element[] {
  if (!revisions.has(table)) revisions.set(table, reactive({ count: 0 }));
  void revisions.get(table)!.count;
  return [...table.children];
}
