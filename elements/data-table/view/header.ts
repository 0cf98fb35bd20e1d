import type { Column } from '../columns/columns.js';
import { append, appendSelector, cellClass, type RowLayout } from './row.js';

/** The row of column headings. */
export class Header {
  #columns: [HTMLTableCellElement, Column][] = [];
  #selectAll: HTMLInputElement | undefined;
  #shown: { columns: Column[]; layout: RowLayout } | undefined;
  isPinned = false;

  constructor(readonly element: HTMLTableRowElement) {}

  show(columns: Column[], layout: RowLayout): void {
    if (columns !== this.#shown?.columns || layout !== this.#shown.layout) this.#build(columns, layout);
    this.#shown = { columns, layout };
  }

  #build(columns: Column[], { mode, texts }: RowLayout): void {
    const { element } = this;
    const common = { role: 'columnheader', scope: 'col', part: 'header-cell' };
    element.replaceChildren();
    this.#selectAll = undefined;
    this.isPinned = false;
    if (mode !== 'none') {
      const cell = append(element, 'th', { ...common, class: 'selector' });
      if (mode === 'multiple') {
        this.#selectAll = appendSelector(cell, 'checkbox');
        this.#selectAll.setAttribute('aria-label', texts.label('selectAll'));
      } else cell.tabIndex = -1;
      append(cell, 'span', { class: 'unseen' }).textContent = texts.label('select');
    }
    this.#columns = columns.map((column) => {
      const cell = append(element, 'th', { ...common, class: cellClass(column) });
      cell.style.width = column.width;
      if (!column.width.includes('%')) cell.style.minWidth = column.width;
      const holder = column.sortable ? append(cell, 'button', { type: 'button' }) : cell;
      holder.tabIndex = -1;
      append(holder, 'span', { class: column.hideLabel ? 'unseen' : '' }).textContent = column.label;
      return [cell, column];
    });
  }

  columnOf(cell: Element): Column | undefined {
    return this.#columns.find(([own]) => own === cell)?.[1];
  }

  showSort(field: string, descending: boolean): void {
    const sorted = this.#columns.filter(([, column]) => field && column.field === field);
    const [marked] = sorted.find(([, column]) => column.sortable) ?? sorted[0] ?? [];
    for (const [cell] of this.#columns) {
      if (cell === marked) cell.setAttribute('aria-sort', descending ? 'descending' : 'ascending');
      else cell.removeAttribute('aria-sort');
    }
  }

  showSelection(coverage: 'none' | 'some' | 'all'): void {
    if (!this.#selectAll) return;
    this.#selectAll.checked = coverage === 'all';
    this.#selectAll.indeterminate = coverage === 'some';
  }

  /**
   * Columns fit the rows in the DOM, and would shift with each scroll step. This keeps them as they are now,
   * though one still grows for content that does not fit.
   */
  pinWidths(isOverflowing: boolean): void {
    this.isPinned = true;
    const free = this.#freeCells();
    const widths = free.map((cell) => `${cell.getBoundingClientRect().width}px`);
    free.forEach(({ style }, index) => (style[isOverflowing ? 'minWidth' : 'width'] = widths[index]));
  }

  releaseWidths(): void {
    if (!this.isPinned) return;
    this.isPinned = false;
    for (const { style } of this.#freeCells()) style.width = style.minWidth = '';
  }

  #freeCells(): HTMLElement[] {
    return this.#columns.filter(([, column]) => !column.width).map(([cell]) => cell);
  }
}
