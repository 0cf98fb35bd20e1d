import { closest, matches } from '../../../core/support/dom.js';
import type { Rows } from '../data/items.js';
import { positionOf } from '../data/selection.js';
import type { GridParts, Table } from '../table.js';
import { Body } from './body.js';
import { Header } from './header.js';
import type { Row, RowLayout } from './row.js';
import { Widths } from './widths.js';

/** Where an event happened. */
export interface Spot {
  area: 'header' | 'body' | 'details' | 'totals';
  cell: HTMLTableCellElement;
  /** The item's row, in the body and in its details. */
  row: Row | undefined;
  /** The elements between the event's origin and the cell that came from a template. */
  content: Element[];
}

/** The header and rows as one widget, with a single tab stop that survives scrolling, sorting and paging. */
export class Grid {
  readonly parts: GridParts;
  readonly header: Header;
  readonly body: Body;
  readonly widths: Widths;
  #column = 0;
  #isOnTotals = false;
  /** The cell or control that Tab enters at, then the tools of its heading. */
  #tabStops: HTMLElement[] = [];

  constructor(table: Table, onRows: (rows: Row[]) => void) {
    const { scroller, grid, header, body } = (this.parts = table.$);
    this.header = new Header(table, header);
    this.widths = new Widths(this.parts, this.header);
    this.body = new Body(body, scroller, (rows) => {
      onRows(rows);
      this.widths.checkSoon();
    });
    grid.addEventListener('focusin', (event) => {
      const { area, row, cell } = this.locate(event) ?? {};
      const position = area === 'totals' ? this.rowCount : (row?.position ?? -1);
      if (cell) this.#activate(position, area === 'details' ? this.#column : cell.cellIndex);
    });
    // Ahead of the viewport, which replaces the rows.
    scroller.addEventListener('scroll', () => this.body.isVirtual && this.widths.hold(), { passive: true });
  }

  get rowCount(): number {
    return this.body.rows?.count ?? 0;
  }

  /** The position of the row with the tab stop; -1 is the header, and `rowCount` the totals. */
  get position(): number {
    return this.#isOnTotals ? this.rowCount : this.body.kept;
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

  get #totals(): HTMLTableRowElement | undefined {
    return this.parts.grid.tFoot?.rows[0];
  }

  /** @param drawFrame Draws the header and whatever else surrounds the rows. */
  show(layout: RowLayout, rows: Rows, isSelected: (item: unknown) => boolean, drawFrame: () => void): void {
    const { body, hasFocus } = this;
    const active = body.rowAt(body.kept);
    if (active) {
      const stays = body.kept < rows.count && rows.itemAt(body.kept) === active.item;
      const moved = stays ? body.kept : hasFocus ? positionOf(rows, active.item) : -1;
      body.kept = moved < 0 && hasFocus ? Math.min(body.kept, rows.count - 1) : moved;
    }
    drawFrame();
    this.#isOnTotals &&= !!this.#totals;
    body.show(layout, rows, isSelected);
    if (active && hasFocus && body.rendered.includes(active)) this.#activate(active.position, this.#column);
    this.#placeTabStop();
    if (hasFocus && !this.hasFocus) this.#tabStops[0]?.focus({ preventScroll: true });
  }

  /** Moves the focus to a cell, or to the nearest one that exists. */
  focus(position: number, column: number): void {
    const last = this.rowCount - (this.#totals ? 0 : 1);
    this.#activate(Math.max(-1, Math.min(position, last)), Math.max(0, column));
    const [stop] = this.#tabStops;
    stop?.focus({ preventScroll: true });
    if (this.body.kept >= 0) this.reveal(this.body.kept);
    const cell = closest(stop, 'td, th');
    const { scroller } = this.parts;
    const { scrollLeft, scrollTop } = scroller;
    cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    // A sticky cell lies in the scroll padding, from which the browser tries in vain to bring it out.
    if (this.body.kept < 0) scroller.scrollTop = scrollTop;
    if (matches(cell, '.pinned')) scroller.scrollLeft = scrollLeft;
  }

  reveal(position: number): void {
    this.widths.hold();
    this.body.reveal(position, this.parts.header.offsetHeight, this.#totals?.offsetHeight ?? 0);
  }

  locate(event: Event): Spot | undefined {
    const path = event.composedPath();
    const depth = path.indexOf(this.parts.grid);
    if (depth < 3) return undefined;
    const [cell, element] = path.slice(depth - 3) as [HTMLTableCellElement, Element];
    const row = this.body.rendered.find((one) => one.element === element || one.panel?.element === element);
    const areas = new Map<Element | undefined, Spot['area']>([
      [this.parts.header, 'header'],
      [row?.element, 'body'],
      [row?.panel?.element, 'details'],
      [this.#totals, 'totals'],
    ]);
    const area = areas.get(element);
    const slot = cell.querySelector('slot');
    const content = slot ? path.slice(0, Math.max(0, path.indexOf(slot))) : [];
    return area && { area, cell, row, content: content.filter((node) => node instanceof Element) };
  }

  #activate(position: number, column: number): void {
    this.#column = column;
    this.#isOnTotals = position === this.rowCount;
    const kept = this.#isOnTotals ? -1 : position;
    if (kept !== this.body.kept) {
      this.body.kept = kept;
      if (this.body.isVirtual) this.body.draw();
    }
    this.#placeTabStop();
  }

  #placeTabStop(): void {
    const row = this.#isOnTotals ? this.#totals : this.body.rowAt(this.body.kept)?.element;
    const { cells } = row ?? this.parts.header;
    this.#column = Math.max(0, Math.min(this.#column, cells.length - 1));
    const cell: HTMLElement | undefined = cells[this.#column];
    const main = cell?.querySelector<HTMLElement>('input:enabled, button:not(.tool)') ?? cell;
    const stops = cell ? [main, ...cell.querySelectorAll<HTMLElement>('.tool')] : [];
    for (const stop of this.#tabStops) if (!stops.includes(stop)) stop.tabIndex = -1;
    for (const stop of stops) if (stop.getAttribute('tabindex') !== '0') stop.tabIndex = 0;
    this.#tabStops = stops;
  }
}
