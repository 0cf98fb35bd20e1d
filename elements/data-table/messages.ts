import { pagingMessages, type PaginatorMessages } from '../shared/paging.js';
import type { CountMessage, Texts } from '../shared/texts.js';

/** The text that a table shows or speaks, apart from its headings, `empty-text` and `loading-text`. */
export interface DataTableMessages extends Omit<PaginatorMessages, 'paging'>, Partial<FeatureMessages> {
  selectAll: string;
  /** The heading over the radio buttons of single selection. */
  select: string;
  /** The name of the checkbox of a row that has no text. */
  selectRow: CountMessage<'row'>;
  selected: CountMessage<'count'>;
}

/** `{name}` stands for an item's name, and `{column}` for a column's label. */
interface FeatureMessages {
  paging: string;
  selectItem: string;
  /** Describes the heading of a column that breaks ties. */
  thenAscending: CountMessage<'rank'>;
  thenDescending: CountMessage<'rank'>;
  noMatches: string;
  filterColumn: string;
  filtered: string;
  contains: string;
  from: string;
  to: string;
  reversedRange: string;
  blank: string;
  yes: string;
  no: string;
  clear: string;
  clearFilters: string;
  done: string;
  columns: string;
  reset: string;
  resizeColumn: string;
  moveEarlier: string;
  moveLater: string;
  /** Spoken after a move, with `{place}` and `{count}`. */
  moved: string;
  details: string;
  detailsOf: string;
  sum: string;
  average: string;
  min: string;
  max: string;
  count: string;
  /** Marks a `{total}` that covers only the rows that a server has sent. */
  pageTotal: string;
}

export type TableTexts = Texts<DataTableMessages>;

export const tableMessages: Required<DataTableMessages> = {
  ...pagingMessages,
  selectAll: 'Select all rows',
  select: 'Select',
  selectRow: 'Select row {row}',
  selectItem: 'Select {name}',
  selected: '{count} selected',
  thenAscending: 'Sorted ascending, level {rank}',
  thenDescending: 'Sorted descending, level {rank}',
  noMatches: 'No matching rows',
  filterColumn: 'Filter {column}',
  filtered: 'Filtered',
  contains: 'Contains',
  from: 'From',
  to: 'To',
  reversedRange: 'The start is after the end.',
  blank: '(Blank)',
  yes: 'Yes',
  no: 'No',
  clear: 'Clear',
  clearFilters: 'Clear filters',
  done: 'Done',
  columns: 'Columns',
  reset: 'Reset',
  resizeColumn: 'Resize {column}',
  moveEarlier: 'Move {column} earlier',
  moveLater: 'Move {column} later',
  moved: '{column} is column {place} of {count}',
  details: 'Details',
  detailsOf: 'Details of {name}',
  sum: 'Sum',
  average: 'Average',
  min: 'Minimum',
  max: 'Maximum',
  count: 'Count',
  pageTotal: '{total}, this page',
};
