import type { Row } from './row.js';

/** A row to render, and the height of the rows left out just before it. */
export interface Place {
  position: number;
  gapBefore: number;
}

export interface Places {
  places: Place[];
  gapAfter: number;
}

/** Decides which rows of a long table are in the DOM. */
export interface Viewport {
  /** The rows to render out of `count`: those in or near view, and `kept` wherever it is. */
  layout(count: number, kept: number): Places;
  /** Follows the heights of the rows that are rendered. */
  measure?(rows: readonly Row[]): void;
  /** Scrolls as little as brings a row into view, when sticky rows of this height cover part of it. */
  reveal(position: number, coveredHeight: number): void;
  scrollToTop(): void;
  dispose(): void;
}

/** Handed to the virtualiser and not imported by it, for which a bundler would make one more file to fetch. */
export const metrics = {
  usualRowHeight: 52,
  overscan: 4,
  /** Browsers cap a box's height, Firefox at under 18 million pixels and others lower when zoomed in. */
  greatestHeight: 8_000_000,
};
export type Metrics = typeof metrics;

const { usualRowHeight, overscan, greatestHeight } = metrics;

/** Stands in while the virtualiser loads, so that a long table shows its rows at once. It takes all rows to be alike. */
export class EvenViewport implements Viewport {
  /** The row that was last asked for, which the virtualiser then shows exactly. */
  revealed: [position: number, coveredHeight: number] | undefined;
  #top = 0;
  #pitch = usualRowHeight;

  constructor(
    private readonly scroller: HTMLElement,
    private readonly onChange: () => void,
  ) {
    scroller.addEventListener('scroll', this, { passive: true });
  }

  handleEvent(): void {
    this.#top = this.scroller.scrollTop;
    this.onChange();
  }

  layout(count: number, kept: number): Places {
    const pitch = (this.#pitch = Math.min(usualRowHeight, greatestHeight / count));
    const length = Math.min(count, Math.ceil(innerHeight / usualRowHeight) + 2 * overscan);
    const first = Math.max(0, Math.min(Math.floor(this.#top / pitch), count - length));
    const positions = Array.from({ length }, (_, step) => first + step);
    if (kept >= 0 && kept < count && !positions.includes(kept)) positions.push(kept);
    let next = 0;
    const places = positions
      .sort((a, b) => a - b)
      .map((position) => {
        const gapBefore = (position - next) * pitch;
        next = position + 1;
        return { position, gapBefore };
      });
    return { places, gapAfter: (count - next) * pitch };
  }

  reveal(position: number, coveredHeight: number): void {
    const { scroller } = this;
    const top = position * this.#pitch;
    const least = top + usualRowHeight + coveredHeight - scroller.clientHeight;
    scroller.scrollTop = Math.min(top, Math.max(least, scroller.scrollTop));
    this.revealed = [position, coveredHeight];
    this.handleEvent();
  }

  scrollToTop(): void {
    this.scroller.scrollTop = 0;
    this.revealed = undefined;
    this.handleEvent();
  }

  dispose(): void {
    this.scroller.removeEventListener('scroll', this);
  }
}
