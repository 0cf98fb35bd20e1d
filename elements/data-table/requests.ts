import { follow } from '../../core/index.js';
import { wholeNumber } from '../shared/paging.js';
import type { Filters } from './data/filtering.js';
import type { SortEntry } from './data/sorting.js';
import type { TableModel } from './model.js';
import type { Table } from './table.js';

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
  /** Every level of the order. The first is `sortBy`. */
  sort: SortEntry[];
  /** The words to search for. */
  filter: string;
  /** The filters of the columns, by field. */
  filters: Filters;
  /** Aborted by the next request. */
  signal: AbortSignal;
}

/** In server mode, fires `data-request` at the start and once for each change of what the table wants. */
export function requestData(table: Table, model: TableModel): void {
  let last: { text: string; abort: AbortController } | undefined;
  let listsAll = false;

  function wanted(): Omit<DataRequest, 'signal'> | undefined {
    if (!table.server) return undefined;
    const pageSize = wholeNumber(table.pageSize, 0);
    const page = pageSize ? wholeNumber(table.page, 1) : 1;
    const { field: sortBy, direction: sortDirection } = model.sort.first;
    const narrowing = {
      sort: model.sort.entries,
      filter: model.filter,
      filters: Object.fromEntries(model.filters),
    };
    return { page, pageSize, offset: (page - 1) * pageSize, sortBy, sortDirection, ...narrowing };
  }

  function send(): void {
    model.turnBackForFilter();
    const request = wanted();
    const text = JSON.stringify(request);
    if (text === last?.text) return;
    last?.abort.abort();
    last = request && { text, abort: new AbortController() };
    if (!request) return;
    const detail = { ...request, signal: last!.abort.signal };
    listsAll ||=
      model.sort.isAssigned ||
      request.sort.length > 1 ||
      !!(request.filter || model.filters.size) ||
      model.declaredColumns.some(({ filterable }) => filterable);
    // An app with none of these features may pass the whole detail on to a server that would refuse them.
    for (const name of ['sort', 'filter', 'filters'])
      Object.defineProperty(detail, name, { enumerable: listsAll });
    table.emit('data-request', detail, { bubbles: false, composed: false });
  }

  // The wait lets a script that has just added the table add its listener too.
  follow(table, wanted, () => queueMicrotask(send));
}
