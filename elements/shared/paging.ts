import type { Texts } from '../data-table/messages.js';

export interface PageRequest {
  page: unknown;
  pageSize: unknown;
  /** The length of `items`. */
  itemCount: number;
  /** Whether `items` holds just the current page. */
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

export function rangeText({ offset, count, size, total }: Page, texts: Texts): string {
  if (total < 0) return count ? texts.label('openRange', { start: offset + 1, end: offset + count }) : '';
  return texts.label('range', { start: total && offset + 1, end: Math.min(offset + size, total), total });
}
