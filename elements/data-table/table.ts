import type { GolymerElement } from '../../core/index.js';
import type { Page } from '../shared/paging.js';
import type { ColumnState } from './columns/column-state.js';
import type { Filters } from './data/filtering.js';
import type { SelectionMode } from './data/selection.js';
import type { SortEntry } from './data/sorting.js';
import type { TableTexts } from './messages.js';

export type GridParts = {
  bar: HTMLElement;
  scroller: HTMLElement;
  grid: HTMLTableElement;
  header: HTMLTableRowElement;
  sizers: HTMLTableRowElement;
  body: HTMLTableSectionElement;
  message: HTMLElement;
};

/** What a drawing has found out, for the table's own template. */
export interface Progress {
  /** The number of rows on all pages, where that is not the number of items; else -1. */
  rowCount: number;
  /** Whether the rows wait for a sort or a filter that is still running. */
  isBehind: boolean;
  hasTotals: boolean;
}

/** What the parts of `<md-data-table>` read from the element and write to it. */
export interface Table extends GolymerElement<GridParts> {
  items: readonly unknown[];
  key: string;
  sortable: boolean;
  sort: SortEntry[];
  sortBy: string;
  sortDirection: 'asc' | 'desc';
  filter: string;
  filterable: boolean;
  filters: Filters;
  resizable: boolean;
  reorderable: boolean;
  columnChooser: boolean;
  columnState: ColumnState[];
  selected: unknown[];
  isSelectable: { method(item: unknown): unknown }['method'] | undefined;
  expanded: unknown[];
  page: number;
  pageSize: number;
  server: boolean;
  total: number;
  loading: boolean;
  readonly _progress: Progress;
  readonly _items: readonly unknown[];
  readonly _locale: string | undefined;
  readonly _texts: TableTexts;
  readonly _mode: SelectionMode;
  readonly _page: Page;
}
