import type { Column } from './columns/columns.js';
import { arrange, type Query } from './data/arranger.js';
import { localTime } from './data/filtering.js';
import { isEmpty } from './data/items.js';
import { numberReader } from './data/numbers.js';
import type { Reader } from './data/readings.js';
import { finish, type Steps } from './data/work.js';

/** Spreadsheets run a cell that starts so, in full-width forms too. */
const formula = /^[\t\r]|^\s*[=+\-@＝＋－＠]/;
const negativeNumber = /^-\d+(\.\d+)?$/;
const signedAmount = /^[-+][\p{Sc}\p{Zs}]*\d[\d.,%\p{Sc}\p{Zs}]*$/u;

/** An apostrophe in front is how a spreadsheet is told that a cell is text. */
function asText(text: string, numeric = false): string {
  const isNumber = negativeNumber.test(text) || (numeric && signedAmount.test(text));
  return formula.test(text) && !isNumber ? `'${text}` : text;
}

function cellReader({ data, field, numeric, element }: Column, locale: string | undefined): Reader<string> {
  const readNumber = numberReader([], locale);
  return (item, index) => {
    const value = data.value(item, index);
    if (isEmpty(value)) return '';
    if (value instanceof Date && !element.format) return localTime(value).replace(' 00:00:00', '');
    const isNumber = typeof value === 'number' || typeof value === 'bigint';
    if (isNumber && (numeric || !element.format)) return String(value);
    const isRecord = !field || (typeof value === 'object' && !Array.isArray(value) && !element.format);
    const text = isRecord ? data.text(item, index) : String(data.show(value, item) ?? '');
    // An amount stays a number, whereas a code that `format` turns into a word or a date becomes that.
    const isAmount = isNumber && !/\p{L}{4}/u.test(text) && readNumber(text) !== undefined;
    return isAmount ? String(value) : asText(text, numeric);
  };
}

function quote(text: string): string {
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The rows that a query asks for, as RFC 4180 has it. They are worked out afresh, so nothing has to be awaited. */
export function csvOf(query: Query, columns: readonly Column[]): string {
  const { items, locale } = query;
  function* readAll<Value>(reader: Reader<Value>): Steps<Value[]> {
    yield;
    return Array.from(items, (item, index) => reader(item, index));
  }
  const order = finish(arrange(query, readAll)) ?? [...items.keys()];
  const written = columns.flatMap((column) => {
    const isData = column.field || column.element.format;
    if (!isData && column.hideLabel) return [];
    const read = cellReader(column, locale);
    const cells = order.map((index) => read(items[index], index));
    // A column of buttons has nothing to export.
    const hasText = isData || cells.some(Boolean) || (!order.length && items.length && read(items[0], 0));
    return hasText ? [[asText(column.label), ...cells]] : [];
  });
  // A line with nothing on it would be taken for no row at all.
  const line = (_: string, row: number): string =>
    `${written.map((cells) => quote(cells[row])).join(',') || '""'}\r\n`;
  return written[0]?.map(line).join('') ?? '';
}

export function downloadCsv(csv: string, name: string): void {
  // Without the byte order mark, Excel reads the file in the system's legacy encoding.
  const url = URL.createObjectURL(new Blob(['\ufeff', csv], { type: 'text/csv;charset=utf-8' }));
  const download = /\.(csv|txt)$/i.test(name) ? name : `${name}.csv`;
  Object.assign(document.createElement('a'), { href: url, download }).click();
  // Safari starts to read the file only after asking the user.
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
