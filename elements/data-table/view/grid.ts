import { closest } from '../../../core/support/dom.js';
import { Body } from './body.js';
import type { Column } from '../columns/columns.js';
import { Header } from './header.js';
import type { Rows } from '../data/items.js';
import type { Row, RowLayout } from './row.js';
import { positionOf } from '../data/selection.js';

export type GridParts = {
  scroller: HTMLElement;
  grid: HTMLTableElement;
  header: HTMLTableRowElement;
  body: HTMLTableSectionElement;
};

/** Where an event happened. The header has no row, and position -1. */
export interface Spot {
  cell: HTMLTableCellElement;
  row: Row | undefined;
  /** The elements between the event's origin and the cell that came from the column's template. */
  content: Element[];
}

/** The header and rows as one widget, with a single tab stop that survives scrolling, sorting and paging. */
export class Grid {
  readonly header: Header;
  readonly body: Body;
  #column = 0;
  #tabStop: HTMLElement | undefined;
  #pinnedAt = 0;

  constructor(readonly parts: GridParts) {
    const { scroller, grid } = parts;
    this.header = new Header(parts.header);
    this.body = new Body(parts.body, scroller);
    grid.addEventListener('focusin', (event) => {
      const spot = this.locate(event);
      if (spot) this.#activate(spot.row?.position ?? -1, spot.cell.cellIndex);
    });
    scroller.addEventListener('scroll', () => this.#pinWidths(), { passive: true });
    new ResizeObserver(([{ contentRect }]) => {
      if (Math.abs(contentRect.width - this.#pinnedAt) > 1)
        requestAnimationFrame(() => this.header.releaseWidths());
    }).observe(scroller);
  }

  /** The position of the row with the tab stop; -1 is the header. */
  get position(): number {
    return this.body.kept;
  }

  get column(): number {
    return this.#column;
  }

  get hasFocus(): boolean {
    const { grid } = this.parts;
    const table = (grid.getRootNode() as ShadowRoot).host;
    let focused = (table.getRootNode() as Document | ShadowRoot).activeElement;
    if (focused === table) return grid.contains(table.shadowRoot!.activeElement);
    while (focused && focused.parentNode !== table) focused = focused.parentElement;
    return !!focused && grid.contains(focused.assignedSlot);
  }

  show(columns: Column[], layout: RowLayout, rows: Rows, isSelected: (item: unknown) => boolean): void {
    const { body, hasFocus } = this;
    const active = body.rowAt(body.kept);
    if (active) {
      const stays = body.kept < rows.count && rows.itemAt(body.kept) === active.item;
      const moved = stays ? body.kept : hasFocus ? positionOf(rows, active.item) : -1;
      body.kept = moved < 0 && hasFocus ? Math.min(body.kept, rows.count - 1) : moved;
    }
    this.header.show(columns, layout);
    body.show(layout, rows, isSelected);
    if (active && hasFocus && body.rendered.includes(active)) this.#activate(active.position, this.#column);
    if (!body.isVirtual) this.header.releaseWidths();
    this.#placeTabStop();
    if (hasFocus && !this.hasFocus) this.#tabStop?.focus({ preventScroll: true });
  }

  /** Moves the focus to a cell, or to the nearest one that exists. */
  focus(position: number, column: number): void {
    this.#activate(Math.max(-1, Math.min(position, this.body.rows!.count - 1)), Math.max(0, column));
    this.#tabStop?.focus({ preventScroll: true });
    if (this.position >= 0) this.reveal(this.position);
    closest(this.#tabStop, 'td, th')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  reveal(position: number): void {
    this.body.reveal(position, this.parts.header.offsetHeight);
  }

  locate(event: Event): Spot | undefined {
    const path = event.composedPath();
    const section = path.findIndex(
      (node) => node === this.parts.body || node === this.parts.header.parentNode,
    );
    const [cell, element] = path.slice(Math.max(0, section - 2), section);
    const row = this.body.rendered.find((candidate) => candidate.element === element);
    if (section < 2 || (!row && element !== this.parts.header)) return undefined;
    const slot = (cell as Element).querySelector('slot');
    const content = slot ? path.slice(0, Math.max(0, path.indexOf(slot))) : [];
    return {
      cell: cell as HTMLTableCellElement,
      row,
      content: content.filter((node) => node instanceof Element),
    };
  }

  #activate(position: number, column: number): void {
    this.#column = column;
    if (position !== this.body.kept) {
      this.body.kept = position;
      if (this.body.isVirtual) this.body.draw();
    }
    this.#placeTabStop();
  }

  #placeTabStop(): void {
    const { cells } = this.body.rowAt(this.body.kept)?.element ?? this.parts.header;
    this.#column = Math.max(0, Math.min(this.#column, cells.length - 1));
    const cell: HTMLElement | undefined = cells[this.#column];
    const stop = cell?.querySelector<HTMLElement>('input, button') ?? cell;
    if (stop === this.#tabStop) return;
    if (this.#tabStop) this.#tabStop.tabIndex = -1;
    if (stop) stop.tabIndex = 0;
    this.#tabStop = stop;
  }

  #pinWidths(): void {
    if (!this.body.isVirtual || this.header.isPinned) return;
    const { clientWidth, scrollWidth } = this.parts.scroller;
    this.#pinnedAt = clientWidth;
    this.header.pinWidths(scrollWidth > clientWidth);
  }
}
