import { toRaw } from '../../../core/index.js';
import { closest } from '../../../core/support/dom.js';
import type { CellData } from '../columns/cell-data.js';
import type { Column } from '../columns/columns.js';
import { sameList, spread } from '../data/items.js';
import type { GridParts } from '../table.js';
import type { Header, Heading } from './header.js';
import { append } from './row.js';

/** What a column has been found to need. It only ever grows. */
interface Need {
  texts: string[];
  /** In pixels: what its rendered content took. */
  least: number;
  sampled?: readonly unknown[];
}

const mostTexts = 40;

/** The longest texts of a column, from a sample of the items that favours long values. */
function sampleTexts({ data, template, element }: Column, items: readonly unknown[]): string[] {
  const sizeOf = (value: unknown): number => {
    if (typeof value === 'number') return element.format ? Math.abs(value) : String(value).length;
    return typeof value === 'string' || Array.isArray(value) ? String(value).length : 0;
  };
  // An item that makes the app's code throw is reported when it gets a row.
  const attempt = <Value>(
    read: (item: unknown, index: number) => Value,
    index: number,
  ): Value | undefined => {
    try {
      return read(toRaw(items[index]), index);
    } catch {
      return undefined;
    }
  };
  const bySize = spread(items.length, 2000)
    .map((index) => ({ index, size: sizeOf(attempt(data.value, index)) }))
    .sort((a, b) => b.size - a.size)
    .map(({ index }) => index);
  // A template has to be stamped to give its text.
  const count = template ? 6 : 24;
  const indexes = new Set([...bySize.slice(0, count), ...spread(items.length, count)]);
  const texts = [...indexes].map((index) => attempt(data.ownText, index) ?? '');
  return texts.flatMap((text) => (template ? text.split('\n') : text.replace(/\s+/g, ' ')));
}

/**
 * Keeps columns from shifting as rows come and go. The cells have no say in the table's layout: an unseen row
 * holds each column's longest texts instead. Only stamped cells count at first, until `hold` has measured them.
 */
export class Widths {
  readonly #needs = new WeakMap<CellData, Need>();
  #sizers: HTMLElement[] = [];
  #headings: Heading[] = [];
  #isCheckDue = false;

  constructor(
    private readonly parts: GridParts,
    private readonly header: Header,
  ) {
    // Rows are stamped before they are added, so this hears only of edits.
    new MutationObserver((records) => {
      for (const { target } of records) {
        const cell = closest(target.parentElement, 'td') as HTMLTableCellElement | null;
        const heading = this.#headings.find((one) => one.cell.cellIndex === cell?.cellIndex);
        if (heading) this.makeRoom(heading.column, [target.textContent!.replace(/\s+/g, ' ')]);
      }
    }).observe(parts.body, { subtree: true, characterData: true });
  }

  /** @param isOnePage The items are one page of many, and later ones must fit into what the first took. */
  show(items: readonly unknown[], isOnePage: boolean): void {
    const { grid, sizers } = this.parts;
    const { headings, element } = this.header;
    if (headings !== this.#headings) {
      this.#headings = headings;
      sizers.replaceChildren();
      const cells = [...element.cells].map(({ className }) => append(sizers, 'td', { class: className }));
      this.#sizers = headings.map(({ cell }) => append(cells[cell.cellIndex], 'div'));
    }
    for (const { column } of headings) {
      const need = this.#needOf(column);
      const { sampled } = need;
      const isDue =
        items.length > 0 && !(sampled && (isOnePage || sampled === items || sameList(sampled, items)));
      if (items.length) need.sampled = items;
      if (isDue) grid.classList.remove('held');
      this.makeRoom(column, isDue ? sampleTexts(column, items) : []);
    }
  }

  makeRoom(column: Column, texts: string[], least = 0): void {
    const need = this.#needOf(column);
    const all = new Set([...need.texts, ...texts.map((text) => text.slice(0, 80))]);
    need.texts = [...all].sort((a, b) => b.length - a.length).slice(0, mostTexts);
    need.least = Math.max(need.least, least);
    const sizer = this.#sizers[this.#headings.findIndex((heading) => heading.column.data === column.data)];
    if (!sizer) return;
    const lines = need.texts.join('\n').trim();
    if (sizer.dataset.texts !== lines) sizer.dataset.texts = lines;
    sizer.style.minWidth = `${need.least}px`;
    sizer.hidden = !!column.userWidth;
  }

  /** Call it before other rows take the place of the first ones. */
  hold(): void {
    const { grid } = this.parts;
    if (grid.classList.contains('held')) return;
    const stamped = this.#headings.filter(({ column }) => column.template);
    if (!stamped.length || this.#measure(stamped, 'natural')) grid.classList.add('held');
  }

  /** Widens, before the next paint, a column with content that can neither fit nor wrap. */
  checkSoon(): void {
    if (this.#isCheckDue) return;
    this.#isCheckDue = true;
    requestAnimationFrame(() => {
      this.#isCheckDue = false;
      const tight = this.#headings.filter(
        (heading) =>
          !heading.column.userWidth &&
          (heading.column.template || heading.column.align === 'end') &&
          this.#cellsUnder(heading).some((cell) => cell.scrollWidth > cell.clientWidth + 1),
      );
      if (tight.length) this.#measure(tight, 'narrowest');
    });
  }

  /** Makes room for the rendered content, as the styles for `mode` lay it out. Says whether there was any. */
  #measure(headings: Heading[], mode: 'natural' | 'narrowest'): boolean {
    const { classList } = this.parts.grid;
    const boxes = headings.map((heading) => this.#cellsUnder(heading).map((cell) => cell.firstElementChild!));
    classList.add(mode);
    // Unlike a bounding box, a computed width ignores the scale of a dialog that is still opening.
    const widths = boxes.map((column) => column.map((box) => parseFloat(getComputedStyle(box).width) || 0));
    classList.remove(mode);
    headings.forEach(({ column }, at) => this.makeRoom(column, [], Math.max(0, ...widths[at])));
    return boxes[0].length > 0 && this.parts.grid.offsetWidth > 0;
  }

  #cellsUnder({ cell }: Heading): Element[] {
    return [...this.parts.body.querySelectorAll(`[role=row] > :nth-child(${cell.cellIndex + 1})`)];
  }

  #needOf({ data }: Column): Need {
    if (!this.#needs.has(data)) this.#needs.set(data, { texts: [], least: 0 });
    return this.#needs.get(data)!;
  }
}
