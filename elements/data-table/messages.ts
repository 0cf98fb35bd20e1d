import { nearestLang } from '../shared/locale.js';

/** Text in which `{name}` stands for a number, or a function of those numbers, for plurals. */
export type CountMessage<Name extends string> = string | ((numbers: Record<Name, number>) => string);

/** The text that a table shows or speaks, apart from its headings, `empty-text` and `loading-text`. */
export interface DataTableMessages {
  selectAll: string;
  /** The heading over the radio buttons of single selection. */
  select: string;
  selectRow: CountMessage<'row'>;
  selected: CountMessage<'count'>;
  rowsPerPage: string;
  range: CountMessage<'start' | 'end' | 'total'>;
  /** The range when a server has not said how many rows there are. */
  openRange: CountMessage<'start' | 'end'>;
  firstPage: string;
  previousPage: string;
  nextPage: string;
  lastPage: string;
}

const english: DataTableMessages = {
  selectAll: 'Select all rows',
  select: 'Select',
  selectRow: 'Select row {row}',
  selected: '{count} selected',
  rowsPerPage: 'Rows per page',
  range: '{start}–{end} of {total}',
  openRange: '{start}–{end}',
  firstPage: 'First page',
  previousPage: 'Previous page',
  nextPage: 'Next page',
  lastPage: 'Last page',
};

export interface Texts {
  label(name: keyof DataTableMessages, numbers?: Record<string, number>): string;
  number(value: number): string;
}

export function textsFor(own: Partial<DataTableMessages> | null, locale: string | undefined): Texts {
  const messages = { ...own };
  const unknown = Object.keys(messages).find((name) => !(name in english));
  if (unknown) {
    const names = Object.keys(english).join(', ');
    reportError(new Error(`<md-data-table>: there is no message "${unknown}". Use one of: ${names}.`));
  }
  let format: Intl.NumberFormat | undefined;
  const number = (value: number): string => (format ??= new Intl.NumberFormat(locale)).format(value);
  return {
    number,
    label(name, numbers = {}) {
      const label = messages[name] ?? english[name];
      if (typeof label === 'function') return label(numbers as never);
      return label.replace(/\{(\w+)\}/g, (match, key) => (key in numbers ? number(numbers[key]) : match));
    },
  };
}

function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}

/** The table's own `locale`, else the nearest `lang`, else undefined for the browser's. */
export function localeOf(table: Element, own: string | null | undefined): string | undefined {
  if (own && isLocale(own)) return own;
  if (own)
    reportError(new Error(`<md-data-table>: locale="${own}" is no language tag. Give one like "en-GB".`));
  return nearestLang(table);
}
