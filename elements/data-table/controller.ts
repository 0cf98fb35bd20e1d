import { batch, computed, follow, reactive, toRaw } from '../../core/index.js';
import { matches } from '../../core/support/dom.js';
import {
  cellMaker,
  checkColumns,
  columnElements,
  describeColumn,
  sameCells,
  type Column,
} from './columns/columns.js';
import { Grid } from './view/grid.js';
import { isTyping, listenToUser, type Commands } from './view/input.js';
import { identifyBy, readList, type Rows } from './data/items.js';
import type { Page } from '../shared/paging.js';
import type { Row, RowLayout } from './view/row.js';
import { Selection, itemsBetween, positionOf } from './data/selection.js';
import { Sorter, type SortRequest } from './data/sorter.js';
import type { Table } from './table.js';

/** All that a drawing of the table depends on. */
interface Inputs {
  items: readonly unknown[];
  columns: Column[];
  sort: SortRequest | undefined;
  page: Page;
  selection: Selection;
}

/** Draws a table from its fields, once per microtask, and writes what the user does back to them. */
export class TableController implements Commands {
  readonly #table: Table;
  readonly #grid: Grid;
  readonly #sorter: Sorter;
  readonly #contentMarker = new Comment();
  readonly #values = reactive({ revision: 0 });
  readonly #identify = computed(() => identifyBy(this.#table.key));
  readonly #selection = computed(
    () => new Selection(readList('selected', this.#table.selected), this.#identify.value),
  );
  readonly #columnElements = computed(() => columnElements(this.#table));
  readonly #columns = computed(() =>
    this.#columnElements.value
      .filter((element) => !element.hidden)
      .map((element) => describeColumn(element, this.#table.sortable)),
  );
  #layout: RowLayout | undefined;
  /** The items that the selection last followed. */
  #settledItems: readonly unknown[] = [];
  /** The item that a range of selected rows starts from. */
  #rangeStart: unknown;
  /** The page and order last drawn. */
  #shown: string | undefined;
  #isSortHeld = false;
  readonly drawNow: () => void;

  constructor(table: Table) {
    this.#table = table;
    this.#grid = new Grid(table.$);
    this.#sorter = new Sorter(table, () => this.#resort());
    listenToUser(this.#grid, this);
    table.$.grid.addEventListener('focusout', () => this.#releaseSort());
    this.drawNow = follow(
      table,
      () => this.#read(),
      (inputs) => this.#draw(inputs),
      { deferred: true },
    );
  }

  stop(): void {
    this.#sorter.stop();
    this.#grid.body.stop();
  }

  reveal(position: number): void {
    this.#grid.reveal(position);
  }

  sort({ field }: Column): void {
    const table = this.#table;
    const isSorted = table.sortBy === field;
    const isDescending = isSorted && table._isDescending;
    batch(() => {
      table.sortBy = isDescending ? '' : field;
      table.sortDirection = isSorted && !isDescending ? 'desc' : 'asc';
      table.page = 1;
    });
  }

  open({ item, index }: Row): void {
    this.#table.emit('row-click', { item: reactive(item), index }, { bubbles: false, composed: false });
  }

  toggle({ item, position }: Row, extend: boolean): boolean {
    const mode = this.#table._mode;
    if (mode === 'none') return false;
    const selection = this.#selection.value;
    const select = !selection.has(item);
    const rows = this.#grid.body.rows!;
    const start = extend ? positionOf(rows, this.#rangeStart) : -1;
    this.#rangeStart = item;
    if (mode === 'single') this.#select(select ? [toRaw(item)] : []);
    else this.#select(selection.with(start < 0 ? [item] : itemsBetween(rows, start, position), select));
    return true;
  }

  selectRange(from: number, to: number): boolean {
    if (this.#table._mode !== 'multiple') return false;
    this.#select(this.#selection.value.with(itemsBetween(this.#grid.body.rows!, from, to), true));
    return true;
  }

  selectAll(toggle: boolean): boolean {
    if (this.#table._mode !== 'multiple') return false;
    const items = this.#table._items;
    const selection = this.#selection.value;
    this.#select(selection.with(items, !toggle || selection.coverage(items) !== 'all'));
    return true;
  }

  #select(items: unknown[]): void {
    if (items.length || this.#selection.value.items.length) this.#table.selected = items;
    this.drawNow();
  }

  #read(): Inputs {
    const table = this.#table;
    const { _items: items, sortBy: field, _isDescending: descending, _locale: locale } = table;
    const { numeric = false, compare } = this.#columnElements.value.find((c) => c.field === field) ?? {};
    const { revision } = this.#values;
    // Followed here, and read again while drawing.
    void [table.loading, table._mode, table._texts];
    const isSorted = field && !table.server;
    return {
      items,
      columns: this.#columns.value,
      sort: isSorted ? { items, field, descending, locale, numeric, compare, revision } : undefined,
      page: table._page,
      selection: this.#selection.value,
    };
  }

  #draw({ items, columns, sort, page, selection }: Inputs): void {
    const table = this.#table;
    const grid = this.#grid;
    const order = this.#sorter.sort(sort);
    const skipped = table.server ? 0 : page.offset;
    const indexAt = (position: number): number => order?.[skipped + position] ?? skipped + position;
    const rows: Rows = {
      count: page.count,
      offset: page.offset,
      indexAt,
      itemAt: (position) => toRaw(items[indexAt(position)]),
      identify: selection.identify,
    };
    // At the start, since frameworks treat what follows their last node as theirs.
    if (this.#contentMarker.parentNode !== table) table.prepend(this.#contentMarker);
    checkColumns(table);
    grid.show(columns, this.#layoutFor(columns), rows, (item) => selection.has(item));
    grid.header.showSort(table.sortBy, table._isDescending);
    grid.header.showSelection(selection.coverage(items));
    if (!table.isConnected) this.stop();

    const shown = JSON.stringify([page.offset, table.sortBy, table._isDescending]);
    if (this.#shown && shown !== this.#shown) grid.body.scrollToTop();
    this.#shown = shown;
    if (!table.loading) this.#settle(items, page, selection);
  }

  #layoutFor(columns: Column[]): RowLayout {
    const table = this.#table;
    const { _mode: mode, _texts: texts, _locale: locale } = table;
    const old = this.#layout;
    const oldColumns = old?.cells.map(({ column }) => column) ?? [];
    if (old?.mode === mode && old.texts === texts && sameCells(columns, oldColumns)) return old;
    const cells = columns.map((column) => cellMaker(table, column, locale));
    return (this.#layout = { cells, mode, texts, contentMarker: this.#contentMarker });
  }

  /** Brings `page` and `selected` into line with the items. What a table holds while loading proves nothing. */
  #settle(items: readonly unknown[], page: Page, selection: Selection): void {
    const table = this.#table;
    if (page.size && page.number !== Number(table.page)) table.page = page.number;
    if (items === this.#settledItems) return;
    const selected = selection.following(items, table.server ? [] : this.#settledItems);
    this.#settledItems = items;
    if (selected) table.selected = selected;
  }

  /** A row must not jump away, perhaps to another page, from under the user who is typing in it. */
  #resort(): void {
    this.#isSortHeld = isTyping(this.#grid);
    if (!this.#isSortHeld) this.#values.revision++;
  }

  #releaseSort(): void {
    if (!this.#isSortHeld) return;
    const release = (): void => void setTimeout(() => this.#resort());
    // A press that took the focus must still land on the row that it was aimed at.
    if (matches(this.#table, ':active'))
      addEventListener('pointerup', release, { once: true, capture: true });
    else release();
  }
}
