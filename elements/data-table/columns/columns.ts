import { Stamper, reactive, type View } from '../../../core/index.js';
import { MdDataColumn } from '../md-data-column.js';
import { followChildren } from './column-list.js';
import { isEmpty } from '../data/sorting.js';

/** What a column element asks for. */
export interface Column {
  element: MdDataColumn;
  field: string;
  label: string;
  hideLabel: boolean;
  sortable: boolean;
  align: string;
  width: string;
  template: HTMLTemplateElement | null;
  itemName: string;
  indexName: string;
}

function labelFor(field: string): string {
  const words = field.replace(/(\p{Ll})(\p{Lu})(?!\p{Lu})/gu, (_, a, b) => `${a} ${b.toLowerCase()}`);
  return words.replace(/[\s._-]+/g, ' ').replace(/^./u, (first) => first.toUpperCase());
}

function ownText(element: Element): string {
  return [...element.childNodes].map((node) => (node instanceof Text ? node.data : '')).join('');
}

export function columnElements(table: Element): MdDataColumn[] {
  return followChildren(table).filter((child) => child instanceof MdDataColumn);
}

export function describeColumn(element: MdDataColumn, allSortable: boolean): Column {
  const field = String(element.field ?? '');
  const width = String(element.width ?? '');
  const [itemName, indexName] = MdDataColumn.templateVariables(element);
  return {
    element,
    field,
    label: element.label || element.getAttribute('header') || ownText(element).trim() || labelFor(field),
    hideLabel: !!element.hideLabel,
    sortable: !!field && !!(element.sortable || allSortable),
    align: element.align || (element.numeric ? 'end' : 'start'),
    width: /^[\d.]+$/.test(width) ? `${width}px` : width,
    template: element.querySelector(':scope > template'),
    itemName,
    indexName,
  };
}

/** Whether two lists of columns give the same cells. A new heading must not cost the rows their state. */
export function sameCells(a: readonly Column[], b: readonly Column[]): boolean {
  const names = ['element', 'field', 'align', 'width', 'template', 'itemName', 'indexName'] as const;
  return (
    a.length === b.length && a.every((column, at) => names.every((name) => column[name] === b[at][name]))
  );
}

const reported = new WeakSet<Element>();

/** Reports markup that would otherwise give a table with something silently missing. */
export function checkColumns(table: Element): void {
  for (const child of table.children) {
    const report = (message: string): void => {
      if (!reported.has(child)) reportError(new Error(`<md-data-table>: ${message}`));
      reported.add(child);
    };
    if (child.localName !== MdDataColumn.is) {
      if (child.hasAttribute('field') || /col(umn)?$/.test(child.localName))
        report(`<${child.localName}> is not a column. Use <md-data-column field="…">.`);
    } else if (child instanceof MdDataColumn && child.sortable && !child.field) {
      report(`the sortable column "${child.label}" has no field. Add field="…" to say what it sorts by.`);
    }
  }
}

/**
 * Binds a field's path on an item. Going through a binding is what makes the properties of class instances
 * observable. The path goes in as variables, so that a field's name is never parsed as markup.
 */
export function fieldStamper(
  table: Element,
  field: string,
  show: (value: unknown, item: unknown) => unknown,
): (item: unknown) => View {
  const path = field ? field.split('.') : [];
  const names = path.map((_, index) => `key${index}`);
  const template = `[[show(item${names.map((name) => `[${name}]`).join('')}, item)]]`;
  const stamper = new Stamper(table, template, ['item', 'show', ...names]);
  return (item) => stamper.stamp(item, show, ...path);
}

/** Makes the cell content of one column, and points it at another item. */
export interface CellMaker {
  column: Column;
  stamp(item: unknown, index: number): View;
  update(view: View, item: unknown, index: number): void;
}

interface Table extends Element {
  items: unknown;
}

export function cellMaker(table: Table, column: Column, locale: string | undefined): CellMaker {
  const { element, template, field, itemName, indexName } = column;
  if (template) {
    const stamper = new Stamper(table, template, [itemName, indexName], (view, name, value) => {
      if (name !== itemName) throw new Error(`"${name}" is read-only`);
      reactive(table.items as unknown[])[view.get(indexName) as number] = value;
      view.set(name, value);
    });
    return {
      column,
      stamp: (item, index) => stamper.stamp(item, index),
      update(view, item, index) {
        view.set(itemName, item);
        view.set(indexName, index);
      },
    };
  }
  let dates: Intl.DateTimeFormat | undefined;
  const show = (value: unknown, item: unknown): unknown => {
    if (isEmpty(value)) return '';
    if (element.format) return element.format(value, item);
    if (!field) return '';
    if (Array.isArray(value)) return value.join(', ');
    if (!(value instanceof Date)) return value;
    return (dates ??= new Intl.DateTimeFormat(locale, { dateStyle: 'medium' })).format(value);
  };
  return {
    column,
    stamp: fieldStamper(table, field, show),
    update: (view, item) => view.set('item', item),
  };
}
