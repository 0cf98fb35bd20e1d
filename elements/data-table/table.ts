import type { GolymerElement } from '../../core/index.js';
import type { GridParts } from './view/grid.js';
import type { Texts } from './messages.js';
import type { Page } from '../shared/paging.js';
import type { SelectionMode } from './data/selection.js';

/** What the parts of `<md-data-table>` read from the element and write to it. */
export interface Table extends GolymerElement<GridParts> {
  items: readonly unknown[];
  key: string;
  sortable: boolean;
  sortBy: string;
  sortDirection: 'asc' | 'desc';
  selected: unknown[];
  page: number;
  server: boolean;
  loading: boolean;
  readonly _items: readonly unknown[];
  readonly _locale: string | undefined;
  readonly _texts: Texts;
  readonly _isDescending: boolean;
  readonly _mode: SelectionMode;
  readonly _page: Page;
}
