import {
  Virtualizer,
  defaultRangeExtractor,
  elementScroll,
  observeElementOffset,
  observeElementRect,
} from '@tanstack/virtual-core';
import { RowWindow } from './row-window.js';
import type { Row } from './row.js';
import type { Metrics, Places, Viewport } from './viewport.js';

declare const process: { env: { NODE_ENV?: string } };

/** The library reads `process.env.NODE_ENV` as it runs. Bundlers replace that; without one it must exist. */
function provideNodeEnv(): string | undefined {
  try {
    return process.env.NODE_ENV;
  } catch {
    Object.assign(globalThis, { process: { env: {} } });
    return undefined;
  }
}

/** A scroll over more rows than this is a drag of the scroll bar, and no turn of a wheel. */
const jump = 100;

function panelOf(row: Element): HTMLElement | undefined {
  const next = row.nextElementSibling as HTMLElement | null;
  return next?.classList.contains('details') ? next : undefined;
}

/** Places rows that may differ in height. The library counts in the slots of a `RowWindow`. */
export class MeasuredViewport implements Viewport {
  readonly #virtualizer: Virtualizer<HTMLElement, HTMLElement>;
  readonly #window = new RowWindow();
  /** The row that each observed panel of details belongs to. */
  readonly #panels = new Map<Element, HTMLElement>();
  readonly #panelObserver = new ResizeObserver((entries) => {
    for (const { target } of entries) this.#measureWithPanel(this.#panels.get(target));
  });
  #typicalHeight: number | undefined;
  #keptSlot = -1;
  /** The first slot in view at the last layout. Undefined while this class is the one that scrolls. */
  #lastSlot: number | undefined = -Infinity;
  #stop: (() => void) | undefined;

  constructor(
    private readonly scroller: HTMLElement,
    onChange: () => void,
    private readonly metrics: Metrics,
  ) {
    provideNodeEnv();
    this.#virtualizer = new Virtualizer<HTMLElement, HTMLElement>({
      count: 0,
      overscan: metrics.overscan,
      getScrollElement: () => scroller,
      estimateSize: () => this.#rowHeight,
      measureElement: (row, entry) => this.#heightOf(row, entry),
      scrollToFn: elementScroll,
      observeElementOffset,
      observeElementRect: (instance, report) => {
        // Before it has rows, and while hidden, the scroller's height says nothing about what it will show.
        let laidOut = false;
        return observeElementRect(instance, ({ width, height }) => {
          report({ width, height: (laidOut && height) || innerHeight });
          laidOut = true;
        });
      },
      // Adding rows inside a resize callback can resize others, which browsers report as an error.
      useAnimationFrameWithResizeObserver: true,
      onChange,
    });
  }

  layout(count: number, kept: number): Places {
    const virtualizer = this.#virtualizer;
    const window = this.#window;
    window.resize(count, Math.max(10_000, Math.floor(this.metrics.greatestHeight / this.#rowHeight)));
    if (window.length !== virtualizer.options.count) {
      virtualizer.setOptions({ ...virtualizer.options, count: window.length });
      if (this.#lastSlot !== undefined) this.#lastSlot = -Infinity;
    }
    if (!this.#stop) {
      this.#stop = virtualizer._didMount();
      virtualizer._willUpdate();
      this.scroller.addEventListener('scroll', this.#leaveEnd, { passive: true });
    }
    if (this.#lastSlot !== undefined) {
      if (Math.abs(this.#firstSlot - this.#lastSlot) > jump) window.jumpToSlot(this.#firstSlot);
      this.#lastSlot = this.#firstSlot;
    }
    const keptSlot = kept < 0 || kept >= count ? -1 : window.slotOf(kept);
    if (keptSlot !== this.#keptSlot) this.#keep(keptSlot);

    let previousEnd = 0;
    const places = virtualizer.getVirtualItems().map(({ index, start, end }) => {
      const gapBefore = start - previousEnd;
      previousEnd = end;
      return { position: index === keptSlot ? kept : index + window.shift, gapBefore };
    });
    return { places, gapAfter: virtualizer.getTotalSize() - previousEnd };
  }

  measure(rows: readonly Row[]): void {
    for (const { element, position, panel } of rows) {
      element.dataset.index = String(this.#window.slotOf(position));
      this.#virtualizer.measureElement(element);
      if (!panel || this.#panels.has(panel.element)) continue;
      this.#panels.set(panel.element, element);
      this.#panelObserver.observe(panel.element);
    }
    for (const [panel, row] of this.#panels) {
      if (panel.isConnected) continue;
      this.#panels.delete(panel);
      this.#panelObserver.unobserve(panel);
      this.#measureWithPanel(row);
    }
    this.#virtualizer.measureElement(null);
  }

  reveal(position: number, coveredHeight: number): void {
    const virtualizer = this.#virtualizer;
    const window = this.#window;
    virtualizer.setOptions({ ...virtualizer.options, scrollPaddingEnd: coveredHeight });
    const slot = position - window.shift;
    if (Math.abs(slot - this.#firstSlot) > jump || window.isNearEnd(slot)) window.jumpToRow(position);
    this.#scroll(() => virtualizer.scrollToIndex(position - window.shift));
  }

  scrollToTop(): void {
    this.#window.jumpToRow(0);
    this.#scroll(() => this.#virtualizer.scrollToOffset(0));
  }

  dispose(): void {
    this.#stop?.();
    this.#panelObserver.disconnect();
    this.scroller.removeEventListener('scroll', this.#leaveEnd);
  }

  get #rowHeight(): number {
    return this.#typicalHeight ?? this.metrics.usualRowHeight;
  }

  get #firstSlot(): number {
    return this.#virtualizer.calculateRange()?.startIndex ?? 0;
  }

  #keep(slot: number): void {
    this.#keptSlot = slot;
    this.#virtualizer.setOptions({
      ...this.#virtualizer.options,
      rangeExtractor: (range) => {
        const slots = defaultRangeExtractor(range);
        if (slot < 0 || slot >= range.count || slots.includes(slot)) return slots;
        return slot < slots[0] ? [slot, ...slots] : [...slots, slot];
      },
    });
  }

  /** Scrolls without it being taken for a jump. The browser's own event would come too late to tell the two apart. */
  #scroll(move: () => void): void {
    if (!this.#window.isPartial) return move();
    this.#lastSlot = undefined;
    move();
    this.scroller.dispatchEvent(new Event('scroll'));
    this.#virtualizer.options.onChange(this.#virtualizer, false);
    this.#lastSlot = this.#firstSlot;
  }

  /** Moves the scroll bar away from an end that it is about to meet too early, and leaves the rows where they are. */
  readonly #leaveEnd = (): void => {
    const window = this.#window;
    const from = this.#firstSlot;
    if (this.#lastSlot === undefined || !window.isNearEnd(from)) return;
    const position = from + window.shift;
    const startOf = (slot: number): number => this.#virtualizer.measurementsCache[slot].start;
    window.jumpToRow(position);
    this.#scroll(() => (this.scroller.scrollTop += startOf(position - window.shift) - startOf(from)));
  };

  #measureWithPanel(row: HTMLElement | undefined): void {
    if (!row?.isConnected) return;
    requestAnimationFrame(() => {
      const height = row.offsetHeight + (panelOf(row)?.offsetHeight ?? 0);
      if (height && row.dataset.index) this.#virtualizer.resizeItem(Number(row.dataset.index), height);
    });
  }

  /** Only the resize observer measures, so that rendering a row never forces a layout. */
  #heightOf(row: HTMLElement, entry: ResizeObserverEntry | undefined): number {
    const virtualizer = this.#virtualizer;
    const height = entry?.borderBoxSize[0].blockSize;
    if (!height) {
      const known = virtualizer.itemSizeCache.get(virtualizer.indexFromElement(row));
      return known ?? this.#rowHeight;
    }
    if (this.#typicalHeight === undefined) {
      this.#typicalHeight = height;
      if (height !== this.metrics.usualRowHeight)
        queueMicrotask(() => virtualizer.measure({ keepMeasured: true }));
    }
    return height + (panelOf(row)?.offsetHeight ?? 0);
  }
}
