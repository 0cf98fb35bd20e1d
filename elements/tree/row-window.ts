import { computed, markRaw, reactive } from '../../core/index.js';
import type { Place, Row } from './rows.js';

/** A row that is in the page, with the height of the rows left out just above it. */
export interface Line<Item> {
  readonly id: number;
  readonly row: Row<Item>;
  readonly index: number;
  readonly gap: number;
}

interface Layout<Item> {
  lines: Line<Item>[];
  /** The height of the rows left out after the last line. */
  rest: number;
  /** How far the markers reach from the top and from the bottom. One that comes into sight moves the window. */
  above: number;
  below: number;
}

interface Parts {
  tree: HTMLElement;
  above: HTMLElement;
  below: HTMLElement;
}

/** Up to this many rows are all in the page, where the browser's own search finds them. */
const wholeListLimit = 200;
/** The window moves when the view comes within this many pixels of its edge. */
const margin = 250;

/** The index of the row at a distance from the top. */
function rowAt(offsets: Float64Array, distance: number): number {
  let low = 0;
  for (let high = offsets.length - 2; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (offsets[middle] <= distance) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * Chooses the rows to build: those near the view, and the one that holds the focus. Markers tell where the view is,
 * so it makes no difference whether the tree, an ancestor or the page scrolls.
 */
export class RowWindow<Item> {
  readonly #rows: () => Row<Item>[];
  readonly #keptIndex: () => number;
  /** `seen` is the distance from the top of some point that is in view. */
  readonly #state = reactive({ seen: 0, measurements: 0 });
  #heights = new WeakMap<Place, number>();
  #usualHeight = 0;
  #parts?: Parts;
  #sightings?: IntersectionObserver;
  #resizes?: ResizeObserver;
  #frame = 0;

  /** The top of each row, and then the bottom of the last. */
  readonly #offsets = computed(() => {
    void this.#state.measurements;
    const rows = this.#rows();
    const offsets = new Float64Array(rows.length + 1);
    rows.forEach(({ place }, index) => {
      offsets[index + 1] = offsets[index] + (this.#heights.get(place) ?? (this.#usualHeight || 48));
    });
    return offsets;
  });

  readonly #range = computed(() => {
    const count = this.#rows().length;
    if (count <= wholeListLimit) return [0, count];
    const offsets = this.#offsets.value;
    const seen = Math.min(this.#state.seen, offsets[count]);
    const reach = innerHeight + 2 * margin;
    return [rowAt(offsets, seen - reach), rowAt(offsets, seen + reach) + 1];
  });

  readonly #layout = computed((): Layout<Item> => {
    const rows = this.#rows();
    const offsets = this.#offsets.value;
    const [start, end] = this.#range.value;
    const indexes = Array.from({ length: end - start }, (_, index) => start + index);
    const kept = this.#keptIndex();
    if (kept >= end) indexes.push(kept);
    else if (kept >= 0 && kept < start) indexes.unshift(kept);

    let next = 0;
    const lines = indexes.map((index) => {
      const gap = offsets[index] - offsets[next];
      next = index + 1;
      return Object.freeze({ id: rows[index].place.id, row: rows[index], index, gap });
    });
    const total = offsets[rows.length];
    return Object.freeze({
      lines,
      rest: total - offsets[next],
      above: start && offsets[start] + margin,
      below: end < rows.length ? total - offsets[end] + margin : 0,
    });
  });

  constructor(rows: () => Row<Item>[], keptIndex: () => number) {
    this.#rows = rows;
    this.#keptIndex = keptIndex;
    markRaw(this);
  }

  get layout(): Layout<Item> {
    return this.#layout.value;
  }

  start(parts: Parts): void {
    this.#parts = parts;
    this.#sightings = new IntersectionObserver((entries) => this.#onSighting(entries));
    this.#resizes = new ResizeObserver(() => this.review());
    this.#resizes.observe(parts.tree);
  }

  stop(): void {
    this.#sightings?.disconnect();
    this.#resizes?.disconnect();
    cancelAnimationFrame(this.#frame);
    this.#parts = undefined;
  }

  /** Builds the rows round one that is about to be scrolled to. */
  include(index: number): void {
    const [start, end] = this.#range.value;
    if (index < start || index >= end) this.#state.seen = this.#offsets.value[index];
  }

  /** Measures the rows, and looks for the markers afresh, before the next frame. */
  review(): void {
    cancelAnimationFrame(this.#frame);
    if (!this.#parts || this.#rows().length <= wholeListLimit) return;
    const { tree, above, below } = this.#parts;
    this.#frame = requestAnimationFrame(() => {
      this.#measure([...tree.querySelectorAll<HTMLElement>('.row')]);
      this.#sightings!.disconnect();
      for (const marker of [above, below]) this.#sightings!.observe(marker);
    });
  }

  #onSighting(entries: IntersectionObserverEntry[]): void {
    const entry = entries.findLast(({ intersectionRect }) => intersectionRect.height > 0);
    if (!entry) return;
    const { target, intersectionRect, boundingClientRect } = entry;
    this.#state.seen = (target as HTMLElement).offsetTop + intersectionRect.top - boundingClientRect.top;
  }

  #measure(elements: HTMLElement[]): void {
    const places = this.layout.lines.map(({ row }) => row.place);
    const heights = elements.map(({ offsetHeight }) => offsetHeight);
    // A hidden tree has no heights.
    if (heights.length !== places.length || !heights[0]) return;
    const changed = places.filter((place, index) => this.#heights.get(place) !== heights[index]);
    if (!changed.length) return;
    const resized = changed.filter((place) => this.#heights.has(place));
    // When most rows change, as with another text size, the ones out of sight have changed too.
    if (!this.#usualHeight || resized.length > places.length / 2) {
      this.#heights = new WeakMap();
      this.#usualHeight = Math.round(heights.reduce((sum, height) => sum + height) / heights.length);
    }
    places.forEach((place, index) => this.#heights.set(place, heights[index]));
    this.#state.measurements++;
  }
}
