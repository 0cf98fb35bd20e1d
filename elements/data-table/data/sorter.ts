import { reactive, toRaw, watch } from '../../../core/index.js';
import { fieldStamper } from '../columns/columns.js';
import { sortedIndexes, valueAt, type SortOptions } from './sorting.js';

export interface SortRequest extends SortOptions {
  items: readonly unknown[];
  field: string;
  /** Grows when a value of the field has changed. */
  revision: number;
}

/** Following a value costs a proxy and a link, so a long list is taken up a slice at a time, between frames. */
const sliceLength = 500;

function sameValue(a: unknown, b: unknown): boolean {
  return a instanceof Date && b instanceof Date ? Object.is(+a, +b) : Object.is(toRaw(a), toRaw(b));
}

/** Keeps the sorted order of a table's items, and tells when a value that it sorted by changes. */
export class Sorter {
  #request: SortRequest | undefined;
  #order: number[] = [];
  #values: unknown[] = [];
  #stops: (() => void)[] | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly table: Element,
    private readonly onValueChange: () => void,
  ) {}

  /** The indexes of the items in order, or undefined if there is nothing to sort by. */
  sort(request: SortRequest | undefined): number[] | undefined {
    const previous = this.#request;
    this.#request = undefined;
    if (request?.items !== previous?.items || request?.field !== previous?.field) this.stop();
    if (!request) {
      this.#order = this.#values = [];
      return undefined;
    }
    const path = request.field.split('.');
    const names = Object.keys(request) as (keyof SortRequest)[];
    if (!previous || names.some((name) => request[name] !== previous[name])) {
      const earlier = request.field === previous?.field ? this.#order : [];
      const values = request.items.map((item) => valueAt(toRaw(item), path));
      this.#order = sortedIndexes(values, request, reusable(earlier, this.#values, values));
      this.#values = values;
    }
    this.#request = request;
    if (!this.#stops) {
      this.#stops = [];
      this.#followSlice(request, path, 0);
    }
    return this.#order;
  }

  /** Lets go of the items. The next `sort` follows them again, and notices what changed meanwhile. */
  stop(): void {
    clearTimeout(this.#timer);
    this.#stops?.forEach((stop) => stop());
    this.#stops = undefined;
  }

  #followSlice(request: SortRequest, path: string[], start: number): void {
    const end = start + sliceLength;
    if (end < request.items.length) this.#timer = setTimeout(() => this.#followSlice(request, path, end));
    const slice = request.items.slice(start, end).map(reactive);
    this.#observeInstances(slice, request.field);
    const read = (): unknown[] => slice.map((item) => valueAt(item, path));
    const check = (values: unknown[]): void => {
      if (values.some((value, index) => !sameValue(value, this.#values[start + index]))) this.onValueChange();
    };
    this.#stops!.push(watch(read, check, { immediate: true }));
  }

  /** A class instance has no proxy: its properties are observed only once a binding has named them. */
  #observeInstances(slice: unknown[], field: string): void {
    const candidates = field.includes('.') ? slice : slice.filter((item) => item === toRaw(item));
    if (!candidates.length) return;
    const view = fieldStamper(this.table, field, () => '')(undefined);
    for (const item of candidates) view.set('item', item);
    view.dispose();
  }
}

/** An earlier order is a good start only if the values have mostly stayed at their indexes. */
function reusable(order: number[], before: unknown[], now: unknown[]): number[] {
  const last = Math.min(before.length, now.length) - 1;
  return [0, last >> 1, last].filter((index) => before[index] === now[index]).length > 1 ? order : [];
}
