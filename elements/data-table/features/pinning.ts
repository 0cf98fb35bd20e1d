import type { Heading } from '../view/header.js';
import type { Row } from '../view/row.js';
import type { Context, Feature } from './feature.js';

type Side = '' | 'start' | 'end';

/** Pinned columns that take more of the view than this would leave no room for the others, so they scroll too. */
const greatestShare = 0.7;

/** Keeps `pinned` columns at the sides. Checkboxes and the buttons for details stay with those at the start. */
export class Pinning implements Feature {
  /** For each cell of a row. */
  #sides: Side[] = [];
  #headings: Heading[] = [];
  readonly #marked = new WeakMap<Element, Side[]>();
  readonly #observer = new ResizeObserver(() => this.#measure());

  constructor(private readonly context: Context) {
    context.grid.parts.scroller.addEventListener('scroll', () => this.#showEdges(), { passive: true });
  }

  get #isUsed(): boolean {
    return this.#sides.some(Boolean);
  }

  draw(): void {
    const { header, parts } = this.context.grid;
    const cells = [...header.element.cells];
    const lead = header.headings[0]?.column.pinned === 'start' ? 'start' : '';
    const sides = cells.map((cell) => header.columnOf(cell)?.pinned ?? lead);
    if (header.headings !== this.#headings || sides.join() !== this.#sides.join()) {
      this.#headings = header.headings;
      this.#sides = sides;
      this.#observer.disconnect();
      if (this.#isUsed) {
        for (const box of [parts.scroller, ...cells]) this.#observer.observe(box);
        // The observer reports only at the next frame, and a script may scroll and measure before that.
        queueMicrotask(() => this.#measure());
      } else this.#measure();
    }
    this.#mark(header.element);
    if (parts.grid.tFoot) this.#mark(parts.grid.tFoot.rows[0]);
  }

  drawRows(rows: readonly Row[]): void {
    for (const { element } of rows) this.#mark(element);
  }

  #mark(row: HTMLTableRowElement): void {
    const sides = this.#sides;
    const marked = this.#marked.get(row);
    if (marked === sides || (!marked && !this.#isUsed)) return;
    this.#marked.set(row, sides);
    [...row.cells].forEach(({ classList, style }, at) => {
      const side = sides[at];
      classList.toggle('pinned', !!side);
      classList.toggle('last-of-start', side === 'start' && sides[at + 1] !== side);
      classList.toggle('first-of-end', side === 'end' && sides[at - 1] !== side);
      style.insetInlineStart = side === 'start' ? `var(--_pin-${at})` : '';
      style.insetInlineEnd = side === 'end' ? `var(--_pin-${at})` : '';
    });
  }

  #measure(): void {
    const { header, scroller, grid } = this.context.grid.parts;
    const sides = this.#sides;
    const widths = [...header.cells].map(
      (cell, at) => (sides[at] && parseFloat(getComputedStyle(cell).width)) || 0,
    );
    const sum = (side: Side, from?: number, to?: number): number =>
      widths
        .map((width, at) => (sides[at] === side ? width : 0))
        .slice(from, to)
        .reduce((a, b) => a + b, 0);
    const room = this.#isUsed ? scroller.clientWidth * greatestShare : 0;
    // Those at the end give way first, since those at the start tell which row it is.
    const fits = { '': false, start: sum('start') <= room, end: sum('start') + sum('end') <= room };
    sides.forEach((side, at) => {
      const offset = side === 'start' ? sum(side, 0, at) : sum(side, at + 1);
      if (side) grid.style.setProperty(`--_pin-${at}`, fits[side] ? `${offset}px` : 'auto');
    });
    grid.classList.toggle('pinning', this.#isUsed);
    grid.classList.toggle('loose-start', !fits.start);
    grid.classList.toggle('loose-end', !fits.end);
    scroller.style.scrollPaddingInline = `${fits.start ? sum('start') : 0}px ${fits.end ? sum('end') : 0}px`;
    this.#showEdges();
  }

  /** A line shows that other columns are passing under the pinned ones. */
  #showEdges(): void {
    if (!this.#isUsed) return;
    const { scroller, grid } = this.context.grid.parts;
    const scrolled = Math.abs(scroller.scrollLeft);
    grid.classList.toggle('hides-start', scrolled > 0.5);
    grid.classList.toggle('hides-end', scrolled < scroller.scrollWidth - scroller.clientWidth - 1);
  }
}
