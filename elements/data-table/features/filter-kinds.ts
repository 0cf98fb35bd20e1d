import { toRaw } from '../../../core/index.js';
import type { Column } from '../columns/columns.js';
import { dayOf, type Choice, type ColumnFilter } from '../data/filtering.js';
import { isEmpty, spread } from '../data/items.js';
import { numberReader } from '../data/numbers.js';
import { naturalOrder, sortKey } from '../data/sorting.js';
import type { Table } from '../table.js';

export type FilterKind = 'text' | 'choices' | 'range' | 'dates';

/** More different values than this are found sooner by typing. */
const fewChoices = 20;
/** More than this are not listed even when the column asks for choices. */
const mostChoices = 500;

/** Each different value of a column, with the indexes of up to two items that have it. Undefined if there are too many. */
function distinctValues(
  { data }: Column,
  items: readonly unknown[],
  limit: number,
): Map<Choice, number[]> | undefined {
  const found = new Map<Choice, number[]>();
  for (let index = 0; index < items.length; index++) {
    for (const choice of data.choices(toRaw(items[index]), index)) {
      const holders = found.get(choice) ?? [];
      if (holders.length < 2) found.set(choice, [...holders, index]);
    }
    if (found.size > limit) return undefined;
  }
  return found;
}

/** The filter that suits a column. One that is set already is shown as what it is. */
export function kindOf(table: Table, column: Column, current: ColumnFilter | undefined): FilterKind {
  if (typeof current === 'string') return 'text';
  if (Array.isArray(current)) return 'choices';
  if (current) return typeof (current.min ?? current.max) === 'string' ? 'dates' : 'range';
  const { _items: items, _locale: locale } = table;
  const { data, element, field, numeric } = column;
  const { filterType, filterChoices } = element;
  if (filterType === 'text' || filterType === 'range' || filterType === 'dates') return filterType;
  if (filterChoices?.length) return 'choices';
  if (filterType === 'choices') return distinctValues(column, items, mostChoices) ? 'choices' : 'text';
  if (!field) return 'text';

  const sample = spread(items.length, 200)
    .map((index) => ({ item: toRaw(items[index]), value: data.value(toRaw(items[index]), index) }))
    .filter(({ value }) => !isEmpty(value));
  const areAll = (test: (value: unknown, item: unknown) => unknown): boolean =>
    sample.length > 0 && sample.every(({ value, item }) => test(value, item));
  const readNumber = numberReader([], locale);
  if (areAll(dayOf)) return 'dates';
  // A number that `format` turns into a word is a code.
  const isAmount = (value: unknown, item: unknown): boolean =>
    /number|bigint/.test(typeof value) && readNumber(data.show(value, item)) !== undefined;
  if (numeric || areAll(isAmount)) return 'range';
  if (areAll((value) => typeof value === 'boolean')) return 'choices';
  // One page from a server does not have all the values.
  if (table.server) return 'text';
  const count = distinctValues(column, items, fewChoices)?.size;
  const repeats = count && (count <= items.length * 0.75 || areAll(Array.isArray));
  return repeats ? 'choices' : 'text';
}

/** What a filter of choices offers, in order. A value that is chosen stays on offer although no item has it. */
export function choicesOf(
  table: Table,
  column: Column,
  chosen: readonly Choice[],
): { value: Choice; label: string }[] {
  const { _items: items, _texts: texts } = table;
  const { data, element, template } = column;
  const found = distinctValues(column, items, mostChoices) ?? new Map<Choice, number[]>();

  function labelOf(value: Choice): string {
    if (value === null || value === '') return texts.label('blank');
    const holders = found.get(value) ?? [];
    const item = toRaw(items[holders[0]]);
    if (holders.length && data.value(item, holders[0]) === value) {
      // The cell's own text names the value if it is the same for different items.
      const [text, other = text] = holders.map((index) => data.ownText(toRaw(items[index]), index));
      if (text && text === other && !text.includes('\n') && (template || element.format)) return text;
    } else if (!holders.length && element.format) {
      try {
        return String(element.format(value, undefined));
      } catch {
        // No item has this value, and this `format` needs one.
      }
    }
    return typeof value === 'boolean' ? texts.label(value ? 'yes' : 'no') : String(value);
  }

  const declared = [...(element.filterChoices ?? [])];
  const isBoolean = [...found.keys()].some((value) => typeof value === 'boolean');
  const values = declared.length ? declared : [...found.keys(), ...(isBoolean ? [true, false] : [])];
  const byText = new Map([...chosen, ...values].map((value) => [String(value ?? ''), value]));
  const choices = [...byText.values()].map((value) => ({ value, label: labelOf(value) }));
  const order = naturalOrder(table._locale);
  const rank = ({ value }: { value: Choice }): number =>
    declared.includes(value) ? declared.indexOf(value) : declared.length + Number(value === null);
  return choices.sort((a, b) => rank(a) - rank(b) || order(sortKey(a.label), sortKey(b.label)));
}
