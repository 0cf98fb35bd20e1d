import { reportMistake } from '../../shared/messages.js';
import { MdDataColumn } from '../md-data-column.js';
import { cellDataOf, type CellData, type CellSource } from './cell-data.js';
import { followChildren } from './column-list.js';

/** What a column element asks for, and what the user has made of it. */
export interface Column extends CellSource {
  /** Its name in saved state: the field, else the element's id, else the label. */
  id: string;
  label: string;
  hideLabel: boolean;
  sortable: boolean;
  filterable: boolean;
  resizable: boolean;
  reorderable: boolean;
  pinned: '' | 'start' | 'end';
  total: string;
  numeric: boolean;
  align: string;
  width: string;
  /** The width that the user gave it, in pixels. */
  userWidth?: number;
  hidden: boolean;
  headerTemplate: HTMLTemplateElement | undefined;
  footerTemplate: HTMLTemplateElement | undefined;
  data: CellData;
}

/** A table, whose flags stand for those of all its columns. */
interface ColumnOwner extends Element {
  sortable: boolean;
  filterable: boolean;
  resizable: boolean;
  reorderable: boolean;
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

function describeColumn(table: ColumnOwner, element: MdDataColumn, locale: string | undefined): Column {
  const field = String(element.field ?? '');
  const width = String(element.width ?? '');
  const label = element.label || element.getAttribute('header') || ownText(element).trim() || labelFor(field);
  const [itemName, indexName] = MdDataColumn.templateVariables(element);
  const templates = [...element.children].filter((child) => child instanceof HTMLTemplateElement);
  const marked = (name: string): HTMLTemplateElement | undefined =>
    templates.find((template) => template.hasAttribute(name));
  const [headerTemplate, footerTemplate] = [marked('header'), marked('footer')];
  const template = templates.find((one) => one !== headerTemplate && one !== footerTemplate);
  const source = { element, field, template, itemName, indexName };
  return {
    ...source,
    id: field || element.id || label,
    label,
    hideLabel: !!element.hideLabel,
    sortable: !!field && !!(element.sortable || table.sortable),
    filterable: !!(element.filterable || (field && table.filterable)),
    resizable: !!(element.resizable || table.resizable),
    reorderable: !!(element.reorderable || table.reorderable),
    pinned: element.pinned === 'start' || element.pinned === 'end' ? element.pinned : '',
    total: /^(sum|average|min|max|count)$/.test(element.total) ? element.total : '',
    numeric: !!element.numeric,
    align: element.align || (element.numeric ? 'end' : 'start'),
    width: /^[\d.]+$/.test(width) ? `${width}px` : width,
    hidden: !!element.hidden,
    headerTemplate,
    footerTemplate,
    data: cellDataOf(table, source, locale),
  };
}

/** All of a table's columns as they are declared. Columns that would share an id are numbered. */
export function describeColumns(table: ColumnOwner, locale: string | undefined): Column[] {
  const counts = new Map<string, number>();
  return columnElements(table).map((element) => {
    const column = describeColumn(table, element, locale);
    const count = (counts.get(column.id) ?? 0) + 1;
    counts.set(column.id, count);
    return count > 1 ? { ...column, id: `${column.id}#${count}` } : column;
  });
}

/** A column's name in `filters`. Columns of one field share a filter. */
export function filterKey({ field, id }: Column): string {
  return field || id;
}

/** Whether two lists of columns agree in these respects. */
export function agreeIn(names: (keyof Column)[], a: readonly Column[], b: readonly Column[]): boolean {
  return (
    a.length === b.length && a.every((column, at) => names.every((name) => column[name] === b[at][name]))
  );
}

const reported = new WeakSet<Element>();

function mistakeIn(child: Element): string | undefined {
  if (child.localName !== MdDataColumn.is) {
    if (child.hasAttribute('field') || /col(umn)?$/.test(child.localName))
      return `<${child.localName}> is not a column. Use <md-data-column field="…">.`;
  } else if (child instanceof MdDataColumn && !child.field) {
    if (child.sortable)
      return `the sortable column "${child.label}" has no field. Add field="…" to say what it sorts by.`;
    if (/^(sum|average|min|max)$/.test(child.total))
      return `the column "${child.label}" has a total but no field. Add field="…" to say what it covers.`;
  }
}

/** Reports markup that would otherwise give a table with something silently missing. */
export function checkColumns(table: Element): void {
  for (const child of table.children) {
    const mistake = !reported.has(child) && mistakeIn(child);
    if (!mistake) continue;
    reported.add(child);
    reportMistake(table, mistake);
  }
}
