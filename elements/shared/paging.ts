import type { CountMessage } from './texts.js';

/** The text that a paginator shows or speaks. */
export interface PaginatorMessages {
  /** The name of the controls as a whole. */
  paging: string;
  rowsPerPage: string;
  range: CountMessage<'start' | 'end' | 'total'>;
  /** The range when the total is unknown. */
  openRange: CountMessage<'start' | 'end'>;
  firstPage: string;
  previousPage: string;
  nextPage: string;
  lastPage: string;
}

export const pagingMessages: PaginatorMessages = {
  paging: 'Pages',
  rowsPerPage: 'Rows per page',
  range: '{start}–{end} of {total}',
  openRange: '{start}–{end}',
  firstPage: 'First page',
  previousPage: 'Previous page',
  nextPage: 'Next page',
  lastPage: 'Last page',
};

export interface PageRequest {
  page: unknown;
  pageSize: unknown;
  /** The number of rows in hand. */
  itemCount: number;
  /** Whether the rows in hand are just the current page. */
  server: boolean;
  /** On a server, the number of rows on all pages, if known. */
  total: unknown;
}

export interface Page {
  /** From 1. */
  number: number;
  /** 0 when there is no paging. */
  size: number;
  /** The number of rows before this page. */
  offset: number;
  count: number;
  /** The number of rows on all pages, or -1 if unknown. */
  total: number;
  /** The number of the last page, or 0 if unknown. */
  last: number;
  hasNext: boolean;
}

/** Bindings may give text, from an address for example, or nothing at all. */
export function wholeNumber(value: unknown, least: number): number {
  const number = Math.floor(Number(value ?? least));
  return Number.isFinite(number) ? Math.max(number, least) : least;
}

export function pageOf({ page, pageSize, itemCount, server, total: stated }: PageRequest): Page {
  const size = wholeNumber(pageSize, 0);
  let number = size ? wholeNumber(page, 1) : 1;
  let total = server ? wholeNumber(stated, -1) : itemCount;
  // Rows in hand disprove a smaller total, such as an app's initial 0.
  if (total < itemCount) total = -1;
  const last = total < 0 ? 0 : size ? Math.max(1, Math.ceil(total / size)) : 1;
  // With no rows at all the data may be yet to come, and the page that was asked for must wait for it.
  if (total > 0) number = Math.min(number, last);
  const offset = (number - 1) * size;
  const count = server || !size ? itemCount : Math.max(0, Math.min(size, itemCount - offset));
  const hasNext = last ? number < last : size > 0 && count >= size;
  return { number, size, offset, count, total, last, hasNext };
}
