import { OnDemand } from '../../shared/on-demand.js';
import type { Rows } from '../data/items.js';
import { Row, append, type RowLayout } from './row.js';
import { EvenViewport, metrics, type Place, type Viewport } from './viewport.js';

/** Up to this many rows are all in the DOM, where find-in-page and printing see them. */
const virtualAbove = 100;

const virtualizer = new OnDemand('<md-data-table>: its virtualiser', () => import('./measured-viewport.js'));

/** Keeps a table's rows in step with its items and its scroll position. */
export class Body {
  /** The rendered rows, in order. */
  rendered: Row[] = [];
  /** The position of the row that holds the tab stop, which stays rendered however far it scrolls; else -1. */
  kept = -1;
  rows: Rows | undefined;
  #layout: RowLayout | undefined;
  #isSelected: (item: unknown) => boolean = () => false;
  #viewport: Viewport | undefined;
  #spacers: HTMLTableRowElement[] = [];
  #isDrawing = false;
  /** Set while the virtualiser loads. */
  pending: Promise<void> | undefined;

  /** @param onRows Gets the rendered rows at each drawing, before they are put in order. */
  constructor(
    private readonly element: HTMLTableSectionElement,
    private readonly scroller: HTMLElement,
    private readonly onRows: (rows: Row[]) => void,
  ) {}

  get isVirtual(): boolean {
    return (this.rows?.count ?? 0) > virtualAbove;
  }

  show(layout: RowLayout, rows: Rows, isSelected: (item: unknown) => boolean): void {
    if (layout !== this.#layout) for (const row of this.rendered.splice(0)) row.remove();
    this.#layout = layout;
    this.rows = rows;
    this.#isSelected = isSelected;
    this.scroller.classList.toggle('virtual', this.isVirtual);
    if (!this.isVirtual) this.stop();
    else if (this.element.isConnected) this.#start();
    this.draw();
  }

  #start(): void {
    const redraw = (): void => this.draw();
    const { module } = virtualizer;
    const old = this.#viewport;
    if (!module) {
      this.#viewport ??= new EvenViewport(this.scroller, redraw);
      this.pending ??= virtualizer.load().then(() => {
        this.pending = undefined;
        if (virtualizer.module && this.#viewport) this.#start();
      });
    } else if (!old || old instanceof EvenViewport) {
      old?.dispose();
      this.#viewport = new module.MeasuredViewport(this.scroller, redraw, metrics);
      if (old) redraw();
      if (old?.revealed) this.#viewport.reveal(...old.revealed);
    }
  }

  stop(): void {
    this.#viewport?.dispose();
    this.#viewport = undefined;
    for (const { element } of this.rendered) delete element.dataset.index;
  }

  rowAt(position: number): Row | undefined {
    return this.rendered.find((row) => row.position === position);
  }

  /** Scrolls a row into view, between a sticky header and footer of these heights. */
  reveal(position: number, headerHeight: number, footerHeight: number): void {
    this.scroller.style.scrollPaddingBlock = `${headerHeight}px ${footerHeight}px`;
    if (this.#viewport) this.#viewport.reveal(position, headerHeight + footerHeight);
    else this.rowAt(position)?.element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  scrollToTop(): void {
    if (this.#viewport) this.#viewport.scrollToTop();
    else this.scroller.scrollTop = 0;
  }

  draw(): void {
    const { rows } = this;
    if (!rows || this.#isDrawing || (this.isVirtual && !this.#viewport)) return;
    this.#isDrawing = true;
    try {
      const { places, gapAfter } = this.#viewport?.layout(rows.count, this.kept) ?? {
        places: Array.from({ length: rows.count }, (_, position) => ({ position, gapBefore: 0 })),
        gapAfter: 0,
      };
      this.#fill(places, rows);
      this.onRows(this.rendered);
      this.#arrange(places, gapAfter);
      this.#viewport?.measure?.(this.rendered);
    } finally {
      this.#isDrawing = false;
    }
  }

  /** A row stays with its item and never takes another's, so no half-typed text or open menu changes hands. */
  #fill(places: Place[], rows: Rows): void {
    const unused = new Set(this.rendered);
    const byId = new Map<unknown, Row[]>();
    for (const row of unused) {
      const id = rows.identify(row.item);
      if (!byId.get(id)?.push(row)) byId.set(id, [row]);
    }
    const take = (position: number, fits: (row: Row) => boolean): Row | undefined =>
      byId.get(rows.identify(rows.itemAt(position)))?.find((row) => fits(row) && unused.delete(row));
    // Among equal items, each first gets the row that it had at its own index.
    const found = places
      .map(({ position }) => take(position, (row) => row.index === rows.indexAt(position)))
      .map((row, at) => row ?? take(places[at].position, () => true));
    this.rendered = places.map(({ position }, at) => {
      const item = rows.itemAt(position);
      const index = rows.indexAt(position);
      const number = rows.offset + position + 1;
      const row = found[at] ?? takeEdited(unused, item, index) ?? new Row(this.#layout!, item, index, number);
      row.position = position;
      row.show(item, index, number);
      row.setSelected(this.#isSelected(item));
      // Tab through every control of a long list would never reach its end.
      row.setTabbable(!this.isVirtual || position === this.kept);
      return row;
    });
    for (const row of unused) row.remove();
  }

  #arrange(places: Place[], gapAfter: number): void {
    const wanted: Element[] = [];
    let spacerCount = 0;
    const addGap = (height: number): void => {
      if (height < 0.01) return;
      const spacer = (this.#spacers[spacerCount++] ??= createSpacer());
      spacer.style.height = `${height}px`;
      wanted.push(spacer);
    };
    places.forEach(({ gapBefore }, at) => {
      addGap(gapBefore);
      const { element, panel } = this.rendered[at];
      wanted.push(element);
      if (panel) wanted.push(panel.element);
    });
    addGap(gapAfter);
    for (const spacer of this.#spacers) spacer.remove();

    // Moving the row that has the focus would blur it, so the others move round it.
    const fixed = this.rowAt(this.kept)?.element;
    let next = this.element.firstElementChild;
    for (const element of wanted) {
      if (element === next || (element === fixed && fixed.parentNode)) next = element.nextElementSibling;
      else this.element.insertBefore(element, next);
    }
  }
}

/** Text and numbers have no identity: one that is edited in place keeps its row, and so the caret. */
function takeEdited(unused: Set<Row>, item: unknown, index: number): Row | undefined {
  if (typeof item === 'object' && item) return undefined;
  const row = [...unused].find((candidate) => candidate.index === index);
  if (row) unused.delete(row);
  return row;
}

function createSpacer(): HTMLTableRowElement {
  const spacer = document.createElement('tr');
  spacer.className = 'spacer';
  spacer.setAttribute('aria-hidden', 'true');
  append(spacer, 'td');
  return spacer;
}
