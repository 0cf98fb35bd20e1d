import { Stamper } from '../../../core/index.js';
import { agreeIn, type Column } from '../columns/columns.js';
import type { SortEntry } from '../data/sorting.js';
import { Slotted, append, cellClass, type RowLayout } from './row.js';

export interface Heading {
  cell: HTMLTableCellElement;
  /** Holds the label or the sort button, and after it any tools. */
  box: HTMLElement;
  column: Column;
}

/** What a heading is built from, besides the layout. A width is not, so that a heading outlasts its resizing. */
const shape: (keyof Column)[] = [
  'label',
  'hideLabel',
  'sortable',
  'filterable',
  'resizable',
  'reorderable',
  'headerTemplate',
];

export function setOrRemove(element: Element, name: string, value: string | false | undefined): void {
  if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}

/** The row of column headings. */
export class Header {
  /** A new array whenever the cells are new. */
  headings: Heading[] = [];
  #selectAll: HTMLInputElement | undefined;
  #layout: RowLayout | undefined;
  #slotted: Slotted[] = [];

  constructor(
    private readonly table: Element,
    readonly element: HTMLTableRowElement,
  ) {}

  show(columns: Column[], layout: RowLayout): void {
    const shown = this.headings.map(({ column }) => column);
    if (layout !== this.#layout || !agreeIn(shape, columns, shown)) this.#build(columns, layout);
    this.#layout = layout;
    this.headings.forEach((heading, at) => {
      const { userWidth, width: declared } = (heading.column = columns[at]);
      const width = userWidth ? `${userWidth}px` : declared;
      heading.cell.style.width = width;
      heading.cell.style.minWidth = width.includes('%') ? '' : width;
    });
  }

  #build(columns: Column[], { mode, texts, details, contentMarker }: RowLayout): void {
    const { element } = this;
    const common = { role: 'columnheader', scope: 'col', part: 'header-cell', tabindex: '-1' };
    const appendUnseen = (name: string, text: string): HTMLElement => {
      const cell = append(element, 'th', { ...common, class: name });
      append(cell, 'span', { class: 'unseen' }).textContent = text;
      return cell;
    };
    for (const slotted of this.#slotted.splice(0)) slotted.remove();
    element.replaceChildren();
    const selector = mode === 'none' ? undefined : appendUnseen('selector', texts.label('select'));
    const checkbox = {
      type: 'checkbox',
      tabindex: '-1',
      part: 'checkbox',
      'aria-label': texts.label('selectAll'),
    };
    this.#selectAll = mode === 'multiple' ? append(append(selector!, 'div'), 'input', checkbox) : undefined;
    if (details) appendUnseen('toggle', texts.label('details'));

    this.headings = columns.map((column) => {
      const { label, sortable, headerTemplate } = column;
      const cell = append(element, 'th', { ...common, class: cellClass(column) });
      const box = append(cell, 'div', { class: 'heading' });
      if (headerTemplate)
        this.#slotted.push(new Slotted(box, new Stamper(this.table, headerTemplate).stamp()));
      // The app's template may hold controls, so it stands beside the button and not in it.
      const holder = sortable
        ? append(box, 'button', { type: 'button', tabindex: '-1', class: 'sort' })
        : box;
      if (headerTemplate && sortable) holder.setAttribute('aria-label', label);
      if (!headerTemplate)
        append(holder, 'span', { class: column.hideLabel ? 'unseen' : 'label' }).textContent = label;
      return { cell, box, column };
    });
    contentMarker.before(...this.#slotted.map(({ content }) => content));
  }

  columnOf(cell: Element): Column | undefined {
    return this.headings.find((heading) => heading.cell === cell)?.column;
  }

  /** ARIA lets only one heading be the sorted one, so the others say it in words. */
  showSort(entries: readonly SortEntry[]): void {
    const marked = entries.map(({ field }) => {
      const sorted = this.headings.filter(({ column }) => column.field === field);
      return sorted.find(({ column }) => column.sortable) ?? sorted[0];
    });
    for (const heading of this.headings) {
      const { cell, box } = heading;
      const rank = marked.indexOf(heading) + 1;
      const direction = entries[rank - 1]?.direction;
      const isDescending = direction === 'desc';
      const words =
        rank > 1 && this.#layout!.texts.label(isDescending ? 'thenDescending' : 'thenAscending', { rank });
      setOrRemove(cell, 'data-sort', direction);
      setOrRemove(cell, 'aria-sort', rank === 1 && (isDescending ? 'descending' : 'ascending'));
      const button = box.querySelector('.sort') ?? cell;
      setOrRemove(button, 'aria-description', words);
      setOrRemove(button, 'data-rank', direction && entries.length > 1 && String(rank));
    }
  }

  showSelection(coverage: 'none' | 'some' | 'all'): void {
    if (!this.#selectAll) return;
    this.#selectAll.checked = coverage === 'all';
    this.#selectAll.indeterminate = coverage === 'some';
  }
}
