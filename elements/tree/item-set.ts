import { toRaw } from '../../core/index.js';
import { keyOf, labelOf, valueOf, type Accessor } from '../shared/choices/options.js';

interface Accessors<Item> {
  itemLabel: Accessor<Item>;
  itemValue: Accessor<Item>;
}

function isObject(value: unknown): value is object {
  return value === Object(value);
}

/** The items that `selected` or `expanded` stands for. Each entry is an item, or an item's value. */
export class ItemSet<Item> {
  readonly #entries: unknown[];
  readonly #accessors: Accessors<Item>;
  readonly #objects = new Set<unknown>();
  readonly #keys = new Set<string>();

  constructor(entries: unknown, { itemLabel, itemValue }: Accessors<Item>) {
    const isList = Array.isArray(entries) || entries instanceof Set;
    this.#entries = isList ? [...entries] : entries == null || entries === '' ? [] : [entries];
    this.#accessors = { itemLabel, itemValue };
    for (const entry of this.#entries) {
      if (isObject(entry) && !itemValue) this.#objects.add(toRaw(entry));
      else this.#keys.add(this.#keyOf(entry));
    }
  }

  get size(): number {
    return this.#entries.length;
  }

  has(item: Item): boolean {
    return this.#objects.has(toRaw(item)) || (this.#keys.size > 0 && this.#keys.has(this.#keyOf(item)));
  }

  /** What stands for an item: its value if the page named one, and else the item. */
  entryFor(item: Item): unknown {
    return this.#accessors.itemValue ? this.#valueOf(item) : item;
  }

  with(items: Item[]): unknown[] {
    const added = items.filter((item) => !this.has(item)).map((item) => this.entryFor(item));
    return [...this.#entries, ...new Set(added)];
  }

  without(item: Item): unknown[] {
    const key = this.#keyOf(item);
    const isByIdentity = (entry: unknown): boolean => isObject(entry) && !this.#accessors.itemValue;
    return this.#entries.filter((entry) =>
      isByIdentity(entry) ? toRaw(entry) !== toRaw(item) : this.#keyOf(entry) !== key,
    );
  }

  #valueOf(item: Item): unknown {
    const value = valueOf(item, this.#accessors.itemValue);
    return value === undefined ? labelOf(item, this.#accessors.itemLabel) : value;
  }

  #keyOf(entry: unknown): string {
    return keyOf(isObject(entry) ? this.#valueOf(entry as Item) : entry);
  }
}
