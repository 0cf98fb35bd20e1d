import { batch, computed, define, follow } from '../../core/index.js';
import { TableController } from './controller.js';
import type { GridParts } from './view/grid.js';
import { readList } from './data/items.js';
import { localeOf, textsFor, type DataTableMessages, type Texts } from './messages.js';
import { pageOf, rangeText, wholeNumber, type Page } from '../shared/paging.js';
import type { SelectionMode } from './data/selection.js';
import { cellsStyles } from './styles/cells.js';
import { footerStyles } from '../paginator/styles.js';
import { frameStyles } from './styles/frame.js';
import { headerStyles } from './styles/header.js';
import { selectorStyles } from './styles/selector.js';
import { template } from './template.js';
import { AriaDelegate } from '../shared/aria-delegate.js';
import { checkKeyword } from '../shared/keywords.js';
import '../structural/dom-repeat.js';
import './md-data-column.js';
import '../material-web/md-icon-button.js';
import '../material-web/md-linear-progress.js';

export type { DataTableMessages };

/** The detail of `data-request`: the rows that a table in server mode wants. */
export interface DataRequest {
  /** From 1. */
  page: number;
  pageSize: number;
  /** The number of rows before the page. */
  offset: number;
  /** A column's field, or empty. */
  sortBy: string;
  sortDirection: 'asc' | 'desc';
  /** Aborted by the next request. */
  signal: AbortSignal;
}

/** The detail of `row-click`. */
export interface RowClick<Item = unknown> {
  item: Item;
  /** Its place in `items`. */
  index: number;
}

/**
 * Shows `items` in the columns that its `<md-data-column>` children declare, with sorting, selection and paging.
 * Beyond 100 rows, only those in view are in the DOM.
 *
 * @slot toolbar - A title, a search field or actions, above the headings.
 * @slot empty - Shown when there are no rows, instead of `empty-text`.
 * @slot loading - Shown while the first rows load, instead of `loading-text`.
 * @fires {CustomEvent<RowClick>} row-click - A row was clicked, other than on a control, or Enter was pressed on it.
 * @fires {CustomEvent<DataRequest>} data-request - In server mode: at the start, and when the page or the order changes.
 * @fires {CustomEvent<{value: unknown[]}>} selected-changed - `selected` is a new array.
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
export class MdDataTable<Item = unknown> extends AriaDelegate<GridParts> {
  static is = 'md-data-table';
  static template = template;
  static styles = [frameStyles, cellsStyles, headerStyles, selectorStyles, footerStyles];

  /** The rows. The table never reorders this array. */
  items: readonly Item[] = [];
  /** The field that identifies an item, so that rows and `selected` carry over to fresh copies of it. */
  key = '';
  /** The table's name, for screen readers. */
  label = '';
  /** Makes every column that has a field sortable. */
  sortable = false;
  /** The field that the rows are sorted by, or empty. Two-way. */
  sortBy = '';
  /** Two-way. */
  sortDirection: 'asc' | 'desc' = 'asc';
  /** Gives each row a checkbox. */
  selectable = false;
  /** With `single`, each row has a radio button instead. Any value here outranks `selectable`. */
  selectionMode: '' | 'none' | 'single' | 'multiple' = '';
  /** The selected items. Two-way. */
  selected: Item[] = [];
  /** The current page, from 1. Two-way. */
  page = 1;
  /** The number of rows on a page; 0 for no paging. Two-way. */
  pageSize = 0;
  /** The page sizes that the user may choose from. An empty array hides the choice. */
  pageSizes: readonly number[] = [10, 25, 50, 100];
  /** The app sorts and pages: `items` is the current page, and `data-request` asks for another. */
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

  #controller: TableController | undefined;
  #request: { query: string; abort: AbortController } | undefined;
  readonly #items = computed(() => readList('items', this.items));
  readonly #locale = computed(() => localeOf(this, this.locale));
  readonly #texts = computed(() => textsFor(this.messages, this._locale));
  /** What the user chose from at first stays on offer. */
  readonly #usedSizes = new Set<number>();

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#controller) return this.#controller.drawNow();
    this.#controller = new TableController(this);
    // The wait lets a script that has just added the table add its listener too.
    follow(
      this,
      () => this.#query(),
      () => queueMicrotask(() => this.#requestData()),
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#controller?.stop();
  }

  /** Shows the row at this place in the sorted order, counted from 0 through all pages. */
  scrollToIndex(index: number): void {
    const { size } = this._page;
    index = wholeNumber(index, 0);
    if (size) this.page = Math.floor(index / size) + 1;
    this.#controller?.drawNow();
    const { offset, count } = this._page;
    if (count) this.#controller?.reveal(Math.min(index - offset, count - 1));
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
  get _texts(): Texts {
    return this.#texts.value;
  }

  /** @internal */
  get _isDescending(): boolean {
    return /^desc(ending)?$/i.test(this.sortDirection);
  }

  /** @internal */
  get _mode(): SelectionMode {
    const mode = this.selectionMode || (this.selectable ? 'multiple' : 'none');
    return mode === 'none' || mode === 'single' ? mode : 'multiple';
  }

  /** @internal */
  get _page(): Page {
    const { page, pageSize, server, total } = this;
    return pageOf({ page, pageSize, server, total, itemCount: this._items.length });
  }

  /** @internal */
  get _sizes(): number[] {
    const { size } = this._page;
    if (!size || !this.pageSizes?.length) return [];
    if (!this.pageSizes.includes(size)) this.#usedSizes.add(size);
    return [...new Set([...this.pageSizes, ...this.#usedSizes])].sort((a, b) => a - b);
  }

  /** @internal */
  get _rangeText(): string {
    return this._page.size ? rangeText(this._page, this._texts) : '';
  }

  /** @internal */
  get _selectedText(): string {
    const count = this.selected?.length;
    return count ? this._texts.label('selected', { count }) : '';
  }

  /** @internal */
  _turnTo(page: number): void {
    if (page >= 1 && (page < this._page.number || this._page.hasNext)) this.page = page;
  }

  /** Keeps the page's first row in sight. @internal */
  _resize(event: Event): void {
    const { offset } = this._page;
    const size = Number((event.target as HTMLSelectElement).value);
    batch(() => {
      this.pageSize = size;
      this.page = Math.floor(offset / size) + 1;
    });
  }

  #query(): Omit<DataRequest, 'signal'> | undefined {
    if (!this.server) return undefined;
    const pageSize = wholeNumber(this.pageSize, 0);
    const page = pageSize ? wholeNumber(this.page, 1) : 1;
    const sortDirection = this._isDescending ? 'desc' : 'asc';
    return { page, pageSize, offset: (page - 1) * pageSize, sortBy: this.sortBy ?? '', sortDirection };
  }

  #requestData(): void {
    const wanted = this.#query();
    const query = JSON.stringify(wanted);
    if (query === this.#request?.query) return;
    this.#request?.abort.abort();
    this.#request = wanted && { query, abort: new AbortController() };
    if (!this.#request) return;
    const detail = { ...wanted, signal: this.#request.abort.signal };
    this.emit('data-request', detail, { bubbles: false, composed: false });
  }
}
define(MdDataTable);

declare global {
  interface HTMLElementTagNameMap {
    'md-data-table': MdDataTable;
  }
}
