import { batch, computed, define, follow } from '../../core/index.js';
import { MdPaginator } from '../paginator/md-paginator.js';
import { AriaDelegate } from '../shared/aria-delegate.js';
import { checkKeyword } from '../shared/keywords.js';
import { pageOf, pagingMessages, wholeNumber, type Page, type PaginatorMessages } from '../shared/paging.js';
import { ElementLocale, textsFor } from '../shared/texts.js';
import type { ColumnState } from './columns/column-state.js';
import { TableController } from './controller.js';
import { csvOf, downloadCsv } from './csv.js';
import type { ColumnFilter, Filters } from './data/filtering.js';
import { readList } from './data/items.js';
import type { SelectionMode } from './data/selection.js';
import type { SortEntry } from './data/sorting.js';
import './md-data-column.js';
import { tableMessages, type DataTableMessages, type TableTexts } from './messages.js';
import { TableModel } from './model.js';
import { requestData, type DataRequest } from './requests.js';
import { cellsStyles } from './styles/cells.js';
import { frameStyles } from './styles/frame.js';
import { headerStyles } from './styles/header.js';
import { selectorStyles } from './styles/selector.js';
import type { GridParts, Progress } from './table.js';
import { template } from './template.js';
import { detailsVariables } from './view/layout.js';

export type { ColumnFilter, ColumnState, DataRequest, DataTableMessages, Filters, SortEntry };

/** The detail of `row-click`. */
export interface RowClick<Item = unknown> {
  item: Item;
  /** Its place in `items`. */
  index: number;
}

/**
 * Shows `items` in the columns that its `<md-data-column>` children declare, with sorting, filtering, selection,
 * paging and export. A `<template details>` child is a panel that opens under a row. Beyond 100 rows, only those in
 * view are in the DOM.
 *
 * @slot toolbar - A title, a search field or actions, above the headings.
 * @slot empty - Shown when there are no rows, instead of `empty-text`.
 * @slot loading - Shown while the first rows load, instead of `loading-text`.
 * @fires {CustomEvent<RowClick>} row-click - A row was clicked, other than on a control, or Enter was pressed on it.
 * @fires {CustomEvent<DataRequest>} data-request - In server mode: at the start, and when the page, the order or a filter changes.
 * @fires {CustomEvent<{value: unknown[]}>} selected-changed - `selected` is a new array.
 * @fires {CustomEvent<{value: unknown[]}>} expanded-changed - `expanded` is a new array.
 * @fires {CustomEvent<{value: Filters}>} filters-changed - The filter of a column has changed.
 * @fires {CustomEvent<{value: ColumnState[]}>} column-state-changed - A column was resized, moved, shown or hidden.
 * @fires {CustomEvent<{value: SortEntry[]}>} sort-changed - Any level of the order has changed.
 * @fires {CustomEvent<{value: string}>} sort-by-changed - The table is sorted by another field.
 * @fires {CustomEvent<{value: string}>} sort-direction-changed - The order was reversed.
 * @fires {CustomEvent<{value: number}>} page-changed - Another page is shown.
 * @fires {CustomEvent<{value: number}>} page-size-changed - A page has another number of rows.
 * @csspart scroller - The box that scrolls.
 * @csspart table - The table inside it.
 * @csspart header - The row of headings.
 * @csspart header-cell - Each heading.
 * @csspart row - Each row.
 * @csspart selected-row - Each selected row.
 * @csspart cell - Each cell of a column.
 * @csspart checkbox - Each checkbox or radio button that selects.
 * @csspart details - The panel under each expanded row.
 * @csspart totals - The row of totals and footers.
 * @csspart total-cell - Each of its cells.
 * @csspart panel - The pop-up of a filter or of the column chooser.
 * @csspart message - The empty or loading message.
 * @csspart progress - The bar shown while loading.
 * @csspart footer - The paging controls.
 * @cssprop --md-data-table-container-color - The background.
 * @cssprop --md-data-table-container-shape - The corner radius.
 * @cssprop --md-data-table-outline-color - The border and the dividers.
 * @cssprop --md-data-table-header-color - The background of the headings.
 * @cssprop --md-data-table-selected-color - The background of selected rows.
 * @cssprop [--md-data-table-header-height=56px] - The height of the headings.
 * @cssprop [--md-data-table-row-height=52px] - The least height of a row.
 * @cssprop [--md-data-table-cell-padding=16px] - The space at each side of a cell.
 * @cssprop [--md-data-table-max-height=85svh] - Where up to 100 rows start to scroll, if the table has no height.
 */
export class MdDataTable<Item = unknown> extends AriaDelegate<GridParts & { paginator: MdPaginator }> {
  static is = 'md-data-table';
  static template = template;
  static styles = [frameStyles, cellsStyles, headerStyles, selectorStyles, MdPaginator.styles];
  static properties = { isSelectable: { attribute: false } };

  /** The variables of a `<template details>` child, for `golymer check`. */
  declare static templateTypes: {
    details<Item>(table: { items?: Iterable<Item> | null }): { item: Item; index: number };
  };

  /** @internal */
  static templateVariables(_table: Element, template: Element): string[] | undefined {
    return template.hasAttribute('details') ? detailsVariables(template) : undefined;
  }

  /** The rows. The table never reorders this array. */
  items: readonly Item[] = [];
  /** The field that identifies an item, so that rows and `selected` carry over to fresh copies of it. */
  key = '';
  /** The table's name, for screen readers. */
  label = '';
  /** Makes every column that has a field sortable. */
  sortable = false;
  /** Every level of the order, the deciding one first. Two-way. */
  sort: SortEntry[] = [];
  /** The field of the first entry of `sort`, or empty. Two-way. */
  sortBy = '';
  /** The direction of the first entry of `sort`. Two-way. */
  sortDirection: 'asc' | 'desc' = 'asc';
  /** Keeps the rows whose shown text holds every word of this, ignoring case and accents. */
  filter = '';
  /** Gives every column that has a field a filter in its heading. */
  filterable = false;
  /** The filters of the columns, by field: text, an array of values, or `{ min, max }`. Two-way, and fit for JSON. */
  filters: Filters = {};
  /** Lets the user change the width of every column. */
  resizable = false;
  /** Lets the user move every column. */
  reorderable = false;
  /** Adds a button with which the user picks the columns to show. */
  columnChooser = false;
  /** The widths, order and visibility that the user gave the columns. Two-way, and fit for JSON. */
  columnState: ColumnState[] = [];
  /** Gives each row a checkbox. */
  selectable = false;
  /** With `single`, each row has a radio button instead. Any value here outranks `selectable`. */
  selectionMode: '' | 'none' | 'single' | 'multiple' = '';
  /** The selected items. Two-way. */
  selected: Item[] = [];
  // Declared as a method so that an app may give a function of its own item type.
  /** Says whether the user may select or unselect an item. By default all may be. */
  isSelectable: { method(item: Item): unknown }['method'] | undefined = undefined;
  /** The items whose `<template details>` is shown. Two-way. */
  expanded: Item[] = [];
  /** The current page, from 1. Two-way. */
  page = 1;
  /** The number of rows on a page; 0 for no paging. Two-way. */
  pageSize = 0;
  /** The page sizes that the user may choose from. An empty array hides the choice. */
  pageSizes: readonly number[] = [10, 25, 50, 100];
  /** The app sorts, filters and pages: `items` is the current page, and `data-request` asks for another. */
  server = false;
  /** In server mode, the number of rows on all pages; -1 if unknown. */
  total = -1;
  /** Shows a progress bar. */
  loading = false;
  /** Shown when there are no rows. */
  emptyText = 'No data';
  /** Shown while the first rows load. */
  loadingText = 'Loading…';
  /** Replaces any of the table's other texts. */
  messages: Partial<DataTableMessages> = {};
  /** The language for sorting, dates and the pager's numbers. By default, that of the nearest `lang`. */
  locale = '';

  /** @internal */
  _progress: Progress = { rowCount: -1, isBehind: false, hasTotals: false };

  #controller: TableController | undefined;
  readonly #model = new TableModel(this);
  readonly #items = computed(() => readList('items', this.items));
  readonly #locale = new ElementLocale(this);
  readonly #texts = computed(() =>
    textsFor<DataTableMessages>(this, tableMessages, this.messages, this._locale),
  );

  override connectedCallback(): void {
    this.#locale.connect();
    super.connectedCallback();
    if (this.#controller) return this.#controller.drawNow();
    const model = this.#model;
    this.$.paginator._unwrap();
    follow(
      this,
      () => [model.sort.entries, model.sort.first],
      () => model.sort.reconcile(),
    );
    this.#controller = new TableController(this, model);
    requestData(this, model);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#locale.disconnect();
    this.#controller?.stop();
  }

  /** Shows the row at this place among the filtered, sorted rows, counted from 0 through all pages. */
  scrollToIndex(index: number): void {
    const controller = this.#controller;
    const { size } = this._page;
    index = wholeNumber(index, 0);
    this.#model.turnBackForFilter();
    if (size) this.page = Math.floor(index / size) + 1;
    controller?.drawNow();
    if (this._progress.isBehind) return void controller?.pending?.then(() => this.scrollToIndex(index));
    const { offset, count } = this._page;
    if (count) controller?.reveal(Math.min(index - offset, count - 1));
  }

  /** The filtered, sorted rows of all pages, in the visible columns under their labels, as RFC 4180 text. */
  toCsv(): string {
    const model = this.#model;
    if (this.server && this._page.total !== this._items.length)
      console.warn(
        '<md-data-table>: in server mode the CSV has only the loaded rows. Export all of them on the server.',
      );
    model.sort.reconcile();
    return csvOf(model.query, model.columns);
  }

  /** Saves the rows of `toCsv()` as a file that Excel opens rightly. By default it is named after `label`. */
  download(name?: string): void {
    downloadCsv(this.toCsv(), (typeof name === 'string' && name) || this.label || 'table');
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isDone = await super.getUpdateComplete();
    const pending = this.#controller?.pending ?? this.$.paginator?._pending;
    return pending ? pending.then(() => this.getUpdateComplete()) : isDone;
  }

  protected observerSortDirection(): void {
    if (/^(asc|desc)(ending)?$/i.test(this.sortDirection)) return;
    checkKeyword(this, 'sort-direction', this.sortDirection, ['asc', 'desc']);
  }

  protected observerSelectionMode(): void {
    checkKeyword(this, 'selection-mode', this.selectionMode, ['multiple', 'single', 'none']);
  }

  /** @internal */
  get _items(): readonly unknown[] {
    return this.#items.value;
  }

  /** @internal */
  get _locale(): string | undefined {
    return this.#locale.value;
  }

  /** @internal */
  get _texts(): TableTexts {
    return this.#texts.value;
  }

  /** @internal */
  get _mode(): SelectionMode {
    const mode = this.selectionMode || (this.selectable ? 'multiple' : 'none');
    return mode === 'none' || mode === 'single' ? mode : 'multiple';
  }

  /** @internal */
  get _page(): Page {
    const { page, pageSize, server, total } = this;
    const { rowCount } = this._progress;
    return pageOf({ page, pageSize, server, total, itemCount: rowCount < 0 ? this._items.length : rowCount });
  }

  protected get _isBusy(): boolean {
    return this.loading || this._progress.isBehind;
  }

  protected get _emptyText(): string {
    const isFiltered = this.#model.filter.trim() || this.#model.filters.size;
    const { own, label } = this._texts;
    return isFiltered && (own.noMatches || this.emptyText === 'No data')
      ? label('noMatches')
      : this.emptyText;
  }

  protected get _selectedText(): string {
    const count = this.selected?.length;
    return count ? this._texts.label('selected', { count }) : '';
  }

  protected get _pagingMessages(): Partial<PaginatorMessages> {
    return Object.fromEntries(Object.entries(this._texts.own).filter(([name]) => name in pagingMessages));
  }

  protected _turnPage(): void {
    const { paginator } = this.$;
    const { page, pageSize } = paginator;
    batch(() => {
      if (pageSize !== this._page.size) this.pageSize = pageSize;
      this.page = page;
    });
    // The app may have refused the change, which leaves the bindings nothing to write.
    Object.assign(paginator, { page: this._page.number, pageSize: this._page.size });
  }
}
define(MdDataTable);

declare global {
  interface HTMLElementTagNameMap {
    'md-data-table': MdDataTable;
  }
}
