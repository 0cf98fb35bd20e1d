import { greatestWidth, leastWidth, type ColumnState } from '../columns/column-state.js';
import type { Heading } from '../view/header.js';
import { append, type Row } from '../view/row.js';
import { stateOf } from './column-changes.js';
import type { Context, Feature } from './feature.js';
import { addShortcuts, directionOf, followPointer, isOnHeading, markAsTool, stepOf } from './tools.js';

/** Pixels for one press of an arrow key. */
const keyStep = 16;

function widthOf({ cell }: Heading): number {
  return Math.round(parseFloat(getComputedStyle(cell).width)) || leastWidth;
}

/** A handle at the edge of each `resizable` heading, and the look of columns whose width the user has set. */
export class Resizing implements Feature {
  readonly #handles = new WeakMap<Element, HTMLElement>();
  readonly #observer = new ResizeObserver((entries) => {
    for (const { target, borderBoxSize } of entries)
      this.#handles
        .get(target)
        ?.setAttribute('aria-valuenow', String(Math.round(borderBoxSize[0].inlineSize)));
  });
  #headings: Heading[] = [];
  #wasUsed = false;

  constructor(private readonly context: Context) {}

  draw(): void {
    const { header, parts } = this.context.grid;
    const { headings } = header;
    if (headings !== this.#headings) {
      this.#headings = headings;
      this.#observer.disconnect();
      for (const heading of headings) if (heading.column.resizable) this.#addHandle(heading);
    }
    const columns = headings.map(({ column }) => column);
    const isUsed = columns.some(({ userWidth }) => userWidth);
    this.#wasUsed ||= isUsed;
    // With no column left to take up spare room, the table would share it out among them all.
    parts.grid.classList.toggle(
      'filled',
      isUsed && columns.every(({ userWidth, width }) => userWidth || width),
    );
    for (const { cell, column } of headings) {
      cell.classList.toggle('at-end', column.pinned === 'end');
      if (column.userWidth) this.#handles.get(cell)?.setAttribute('aria-valuenow', String(column.userWidth));
    }
    this.#mark(header.element);
    if (parts.grid.tFoot) this.#mark(parts.grid.tFoot.rows[0]);
  }

  drawRows(rows: readonly Row[]): void {
    for (const { element } of rows) this.#mark(element);
  }

  #mark({ cells }: HTMLTableRowElement): void {
    if (!this.#wasUsed) return;
    for (const { cell, column } of this.#headings)
      cells[cell.cellIndex].classList.toggle('resized', !!column.userWidth);
  }

  #addHandle(heading: Heading): void {
    const { cell, column } = heading;
    const handle = append(cell, 'div', {
      class: 'resizer',
      role: 'separator',
      'aria-label': this.context.table._texts.label('resizeColumn', { column: column.label }),
      'aria-orientation': 'vertical',
      'aria-valuemin': String(leastWidth),
      'aria-valuemax': String(greatestWidth),
      'aria-valuenow': String(leastWidth),
    });
    markAsTool(heading, handle);
    addShortcuts(heading, 'Alt+ArrowLeft Alt+ArrowRight');
    this.#handles.set(cell, handle);
    this.#observer.observe(cell);
    handle.addEventListener('pointerdown', (event) => !event.button && this.#drag(event, heading, handle));
    handle.addEventListener('dblclick', () => this.#save(this.#stateWith(heading, undefined)));
    cell.addEventListener('keydown', (event) => {
      const isOnHandle = event.target === handle;
      const step = stepOf(event, cell) * this.#growthOf(heading);
      if (step && (isOnHandle || (event.altKey && isOnHeading(event, heading))))
        this.#save(this.#stateWith(heading, widthOf(heading) + step * keyStep * (event.shiftKey ? 4 : 1)));
      else if (isOnHandle && event.key === 'Enter') this.#save(this.#stateWith(heading, undefined));
      else return;
      event.preventDefault();
    });
  }

  /** A column that is pinned at the end grows towards the start, and has its handle there. */
  #growthOf({ column }: Heading): number {
    return column.pinned === 'end' ? -1 : 1;
  }

  #drag(press: PointerEvent, heading: Heading, handle: HTMLElement): void {
    const { draft } = this.context.model;
    const startWidth = widthOf(heading);
    const sign = directionOf(handle) * this.#growthOf(heading);
    // Keeps the focus and the selection of text as they are.
    press.preventDefault();
    if (press.isTrusted) handle.setPointerCapture(press.pointerId);
    handle.classList.add('dragged');
    followPointer(
      press,
      ({ clientX }) => {
        if (!draft.columnState && clientX === press.clientX) return;
        draft.columnState = this.#stateWith(heading, startWidth + Math.round(clientX - press.clientX) * sign);
      },
      (isDone) => {
        const state = draft.columnState;
        handle.classList.remove('dragged');
        draft.columnState = undefined;
        if (state && isDone) this.#save(state);
      },
    );
  }

  /** The columns before it keep the widths that they have, or its edge would not follow the pointer. */
  #stateWith(resized: Heading, width: number | undefined): ColumnState[] {
    const widths = new Map<string, number | undefined>();
    if (width !== undefined && resized.column.pinned !== 'end') {
      for (const heading of this.#headings.slice(0, this.#headings.indexOf(resized)))
        widths.set(heading.column.id, heading.column.userWidth ?? widthOf(heading));
    }
    widths.set(
      resized.column.id,
      width === undefined ? width : Math.min(Math.max(width, leastWidth), greatestWidth),
    );
    const { allColumns } = this.context.model;
    return stateOf(
      allColumns.map((column) =>
        widths.has(column.id) ? { ...column, userWidth: widths.get(column.id) } : column,
      ),
    );
  }

  #save(state: ColumnState[]): void {
    this.context.table.columnState = state;
    this.context.drawNow();
  }
}
