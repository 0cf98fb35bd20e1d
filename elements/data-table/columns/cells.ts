import { Stamper, reactive, type View } from '../../../core/index.js';
import type { Column } from './columns.js';

/** Stamps a template for an item, and points the copy at another. */
export interface ItemStamper {
  stamp(item: unknown, index: number): View;
  update(view: View, item: unknown, index: number): void;
}

/** Makes the cell content of one column. */
export interface CellMaker extends ItemStamper {
  column: Column;
}

interface ItemOwner extends Element {
  items: unknown;
}

/** For a template of the app's, whose two-way bindings may replace the item itself. */
export function itemStamper(
  table: ItemOwner,
  template: HTMLTemplateElement,
  itemName: string,
  indexName: string,
): ItemStamper {
  const stamper = new Stamper(table, template, [itemName, indexName], (view, name, value) => {
    if (name !== itemName) throw new Error(`"${name}" is read-only`);
    reactive(table.items as unknown[])[view.get(indexName) as number] = value;
    view.set(name, value);
  });
  return {
    stamp: (item, index) => stamper.stamp(item, index),
    update(view, item, index) {
      view.set(itemName, item);
      view.set(indexName, index);
    },
  };
}

export function cellMaker(table: ItemOwner, column: Column): CellMaker {
  const { template, field, itemName, indexName, data } = column;
  if (template) return { column, ...itemStamper(table, template, itemName, indexName) };
  // The path goes in as variables, so that a field's name is never parsed as markup.
  const path = field ? field.split('.') : [];
  const names = path.map((_, index) => `key${index}`);
  const binding = `[[show(item${names.map((name) => `[${name}]`).join('')}, item)]]`;
  const stamper = new Stamper(table, binding, ['item', 'show', ...names]);
  return {
    column,
    stamp: (item) => stamper.stamp(item, data.show, ...path),
    update: (view, item) => view.set('item', item),
  };
}

/** What a row is called: the text of its first column of words, else of its first column with any text. */
export function nameOf(columns: readonly Column[], item: unknown, index: number): string {
  let fallback = '';
  for (const { data, field, numeric, hideLabel } of columns) {
    if (hideLabel && !field) continue;
    const value = data.value(item, index);
    const isPlain = field && typeof value === 'string';
    const [text] = (isPlain ? String(data.show(value, item) ?? '') : data.text(item, index)).split('\n');
    if (text && !numeric && (isPlain || (!(value instanceof Date) && /\p{L}/u.test(text)))) return text;
    fallback ||= text;
  }
  return fallback;
}
