import type { Column } from '../columns/columns.js';
import type { Arrangement } from '../data/arranger.js';
import { isEmpty } from '../data/items.js';
import { numberReader } from '../data/numbers.js';
import { naturalOrder, sortKey } from '../data/sorting.js';
import type { Steps } from '../data/work.js';

export interface Total {
  /** Undefined if there was nothing to work it out from. */
  value: unknown;
  /** The item that has the least or greatest value. */
  item?: unknown;
  /** Whether the column's numbers were given as formatted text. */
  isFromText?: boolean;
}

/** Adds with Neumaier's correction, so that a long column of cents gathers no error. */
class Sum {
  #sum = 0;
  #lost = 0;
  #largest = 0;

  add(value: number): void {
    const next = this.#sum + value;
    this.#lost +=
      Math.abs(this.#sum) >= Math.abs(value) ? this.#sum - next + value : value - next + this.#sum;
    this.#sum = next;
    this.#largest = Math.max(this.#largest, Math.abs(value), Math.abs(next));
  }

  /** Less the digits that come only from holding decimals in binary: 0.1 and 0.2 make 0.3. */
  get value(): number {
    if (!Number.isFinite(this.#sum)) return this.#sum;
    const decimals = 14 - Math.ceil(Math.log10(this.#largest || 1));
    return Number((this.#sum + this.#lost).toFixed(Math.max(0, Math.min(decimals, 100)))) || 0;
  }
}

/** A column's total over the rows of an arrangement. Empty values are left out, as in a spreadsheet. */
export function* totalOf(
  { total, numeric, element }: Column,
  values: readonly unknown[],
  { items, order }: Arrangement,
  locale: string | undefined,
): Steps<Total> {
  const readNumber = numberReader(values, locale);
  const natural = naturalOrder(locale);
  const isExtreme = total === 'min' || total === 'max';
  const keyOf = (value: unknown): unknown =>
    element.compare ? value : numeric ? readNumber(value) : sortKey(value);
  const compare = element.compare ?? (natural as (a: unknown, b: unknown) => number);
  const sum = new Sum();
  let count = 0;
  let isFromText = false;
  let best: { key: unknown; index: number } | undefined;

  for (let position = 0; position < (order ?? items).length; position++) {
    if (position % 512 === 0) yield;
    const index = order?.[position] ?? position;
    const value = values[index];
    if (isEmpty(value)) continue;
    if (total === 'count') count++;
    else if (isExtreme) {
      const key = numeric && value instanceof Date ? sortKey(value) : keyOf(value);
      if (key !== undefined && (!best || compare(key, best.key) * (total === 'min' ? -1 : 1) > 0))
        best = { key, index };
    } else {
      const number = readNumber(value);
      if (number === undefined) continue;
      sum.add(Number(number));
      count++;
      isFromText ||= Number.isNaN(Number(value));
    }
  }
  if (total === 'count') return { value: count };
  if (isExtreme) return best ? { value: values[best.index], item: items[best.index] } : { value: undefined };
  return { value: total === 'sum' ? sum.value : count ? sum.value / count : undefined, isFromText };
}

/** A total as text, written as the column writes its values. */
export function totalText(
  { total, data, element }: Column,
  result: Total,
  locale: string | undefined,
): string {
  const { value, item, isFromText } = result;
  if (value === undefined) return '';
  if (total === 'count') return (value as number).toLocaleString(locale);
  if (total === 'min' || total === 'max') return String(data.show(value, item) ?? '');
  const number = value as number;
  try {
    if (element.format) return String(element.format(number, undefined) ?? '');
  } catch {
    // A `format` that needs an item cannot write a total, which belongs to none.
  }
  const rounded =
    total === 'sum' ? number : Number(Math.abs(number) < 1 ? number.toPrecision(3) : number.toFixed(2));
  return isFromText ? rounded.toLocaleString(locale, { maximumFractionDigits: 10 }) : String(rounded);
}
