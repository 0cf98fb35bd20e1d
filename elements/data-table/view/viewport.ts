import {
  Virtualizer,
  defaultRangeExtractor,
  elementScroll,
  observeElementOffset,
  observeElementRect,
} from '@tanstack/virtual-core';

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

/** A row to render, and the height of the rows left out just before it. */
export interface Place {
  position: number;
  gapBefore: number;
}

const usualRowHeight = 52;
const overscan = 4;

/** Decides which rows of a long table are in the DOM. Rows may differ in height. */
export class Viewport {
  #virtualizer: Virtualizer<HTMLElement, HTMLElement>;
  #typicalHeight: number | undefined;
  #kept = -1;
  #stop: (() => void) | undefined;

  constructor(scroller: HTMLElement, onChange: () => void) {
    provideNodeEnv();
    this.#virtualizer = new Virtualizer<HTMLElement, HTMLElement>({
      count: 0,
      overscan,
      getScrollElement: () => scroller,
      estimateSize: () => this.#typicalHeight ?? usualRowHeight,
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

  /** The rows to render out of `count`: those in or near view, and `kept` wherever it is. */
  layout(count: number, kept: number): { places: Place[]; gapAfter: number } {
    const virtualizer = this.#virtualizer;
    if (count !== virtualizer.options.count || kept !== this.#kept) {
      this.#kept = kept;
      virtualizer.setOptions({
        ...virtualizer.options,
        count,
        rangeExtractor: (range) => {
          const positions = defaultRangeExtractor(range);
          if (kept < 0 || kept >= range.count || positions.includes(kept)) return positions;
          return kept < positions[0] ? [kept, ...positions] : [...positions, kept];
        },
      });
    }
    if (!this.#stop) {
      this.#stop = virtualizer._didMount();
      virtualizer._willUpdate();
    }
    let previousEnd = 0;
    const places = virtualizer.getVirtualItems().map(({ index, start, end }) => {
      const gapBefore = start - previousEnd;
      previousEnd = end;
      return { position: index, gapBefore };
    });
    return { places, gapAfter: virtualizer.getTotalSize() - previousEnd };
  }

  /** Follows the height of a row that is new or has a new position. */
  measure(row: HTMLElement, position: number): void {
    row.dataset.index = String(position);
    this.#virtualizer.measureElement(row);
  }

  forgetRemovedRows(): void {
    this.#virtualizer.measureElement(null);
  }

  /** Scrolls as little as brings a row into view under a sticky header of this height. */
  reveal(position: number, headerHeight: number): void {
    this.#virtualizer.setOptions({ ...this.#virtualizer.options, scrollPaddingEnd: headerHeight });
    this.#virtualizer.scrollToIndex(position);
  }

  scrollToTop(): void {
    this.#virtualizer.scrollToOffset(0);
  }

  dispose(): void {
    this.#stop?.();
  }

  /** Only the resize observer measures, so that rendering a row never forces a layout. */
  #heightOf(row: HTMLElement, entry: ResizeObserverEntry | undefined): number {
    const virtualizer = this.#virtualizer;
    const height = entry?.borderBoxSize[0].blockSize;
    if (!height) {
      const known = virtualizer.itemSizeCache.get(virtualizer.indexFromElement(row));
      return known ?? this.#typicalHeight ?? usualRowHeight;
    }
    if (this.#typicalHeight === undefined) {
      this.#typicalHeight = height;
      if (height !== usualRowHeight) queueMicrotask(() => virtualizer.measure({ keepMeasured: true }));
    }
    return height;
  }
}
