import { toRaw } from '../../../core/index.js';
import type { Identify, Rows } from './items.js';

export type SelectionMode = 'none' | 'single' | 'multiple';

/** A list of selected or expanded items. The methods that change it return the new list. */
export class Selection {
  readonly #ids: Set<unknown>;

  constructor(
    readonly items: readonly unknown[],
    readonly identify: Identify,
  ) {
    this.#ids = new Set(items.map((item) => identify(item)));
  }

  has(item: unknown): boolean {
    return this.#ids.size > 0 && this.#ids.has(this.identify(item));
  }

  /** How much is selected of those `items` that can be. */
  coverage(items: readonly unknown[], canSelect: (item: unknown) => boolean): 'none' | 'some' | 'all' {
    if (!this.#ids.size || !items.some((item) => this.has(item))) return 'none';
    return items.every((item) => this.has(item) || !canSelect(item)) ? 'all' : 'some';
  }

  with(items: readonly unknown[], isSelected: boolean): unknown[] {
    if (isSelected) return this.items.concat(items.filter((item) => !this.has(item))).map(toRaw);
    const leaving = new Selection(items, this.identify);
    return this.items.filter((item) => !leaving.has(item)).map(toRaw);
  }

  /**
   * Follows a change of the table's items: a selected item gives way to the new object with its key, and is
   * dropped if it was among `earlier` and is gone. Returns undefined when nothing changes.
   */
  following(items: readonly unknown[], earlier: readonly unknown[]): unknown[] | undefined {
    if (!this.#ids.size) return undefined;
    const current = this.#selectedAmong(items);
    const before = current.size < this.#ids.size ? this.#selectedAmong(earlier) : current;
    const next: unknown[] = [];
    for (const item of this.items) {
      const id = this.identify(item);
      if (current.has(id)) next.push(current.get(id));
      else if (!before.has(id)) next.push(toRaw(item));
    }
    const isSame =
      next.length === this.items.length && next.every((item, i) => item === toRaw(this.items[i]));
    return isSame ? undefined : next;
  }

  #selectedAmong(items: readonly unknown[]): Map<unknown, unknown> {
    const found = new Map<unknown, unknown>();
    for (const item of items) {
      const id = this.identify(item);
      if (this.#ids.has(id)) found.set(id, toRaw(item));
    }
    return found;
  }
}

/** The position of an item among the rows, or -1. */
export function positionOf(rows: Rows, item: unknown): number {
  const id = rows.identify(item);
  for (let position = 0; position < rows.count; position++) {
    if (rows.identify(rows.itemAt(position)) === id) return position;
  }
  return -1;
}

/** The items from one position to another, both included. */
export function itemsBetween(rows: Rows, from: number, to: number): unknown[] {
  const first = Math.min(from, to);
  return Array.from({ length: Math.abs(to - from) + 1 }, (_, step) => rows.itemAt(first + step));
}
