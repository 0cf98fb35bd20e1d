import { foldText } from '../../shared/fold-text.js';
import type { Choice } from '../data/filtering.js';
import { isEmpty, sameList, valueAt } from '../data/items.js';
import type { Reader } from '../data/readings.js';
import type { MdDataColumn } from '../md-data-column.js';
import { templateTextReader } from './template-text.js';

/** How to get what a column shows from any item, whether it has a row or not. Readers are cached by identity. */
export interface CellData {
  /** The field's value, or with no field the item. */
  value: Reader;
  /** What a cell with no template shows for a value. */
  show(value: unknown, item: unknown): unknown;
  /** The text that the cell's own nodes show. */
  ownText: Reader<string>;
  /** That text, or the field's if it has none. */
  text: Reader<string>;
  /** All the text that the cell may show, folded for a search. */
  searchText: Reader<string>;
  /** The values that a list of choices has for the cell. */
  choices: Reader<Choice[]>;
}

const fieldReaders = new Map<string, Reader>();

export function fieldReader(field: string): Reader {
  if (!fieldReaders.has(field)) {
    const path = field ? field.split('.') : [];
    fieldReaders.set(field, (item) => valueAt(item, path));
  }
  return fieldReaders.get(field)!;
}

export interface CellSource {
  element: MdDataColumn;
  field: string;
  template: HTMLTemplateElement | undefined;
  itemName: string;
  indexName: string;
}

function createCellData(table: Element, source: CellSource, locale: string | undefined): CellData {
  const { element, field, template, itemName, indexName } = source;
  const value = fieldReader(field);
  let dates: Intl.DateTimeFormat | undefined;
  const show = (value: unknown, item: unknown): unknown => {
    if (isEmpty(value)) return '';
    if (element.format) return element.format(value, item);
    if (!field) return '';
    if (Array.isArray(value)) return value.join(', ');
    if (!(value instanceof Date)) return value;
    return (dates ??= new Intl.DateTimeFormat(locale, { dateStyle: 'medium' })).format(value);
  };
  const fieldText: Reader<string> = (item, index) => String(show(value(item, index), item) ?? '');
  const stamped = template && templateTextReader(table, template, [itemName, indexName]);
  const ownText: Reader<string> = stamped ? (...row) => stamped(...row).text : fieldText;
  const text: Reader<string> = stamped ? (...row) => ownText(...row) || fieldText(...row) : fieldText;
  return {
    value,
    show,
    ownText,
    text,
    searchText(item, index, slice) {
      const { text = '', hidesText = true } = stamped?.(item, index, slice) ?? {};
      return foldText(hidesText ? `${text} ${fieldText(item, index)}` : text);
    },
    choices(item, index, slice) {
      const own = value(item, index);
      const members: unknown[] = Array.isArray(own) ? own : [own];
      if (members.every(isEmpty)) return [null];
      if (members.some((member) => typeof member === 'object')) return [text(item, index, slice) || null];
      return members.map((member) => (typeof member === 'bigint' ? String(member) : (member as Choice)));
    },
  };
}

const known = new WeakMap<Element, { inputs: unknown[]; data: CellData }>();

/** The same object for as long as the column shows the same things, so that what was read from the items is kept. */
export function cellDataOf(table: Element, source: CellSource, locale: string | undefined): CellData {
  const { element } = source;
  const inputs = [table, locale, element.format, ...Object.values(source)];
  if (!sameList(inputs, known.get(element)?.inputs ?? []))
    known.set(element, { inputs, data: createCellData(table, source, locale) });
  return known.get(element)!.data;
}
