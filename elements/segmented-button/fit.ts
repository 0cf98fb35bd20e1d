/** The room that a segment takes beside its label: the check and the padding, at their usual and at their least. */
const usualRoom = 26 + 24 + 2;
const leastRoom = 26 + 8 + 2;

/** Keeps labels whole where they do not fit side by side: first by less padding, then by one segment a row. */
export class SegmentFit {
  readonly #group: HTMLElement;
  readonly #sizes = new ResizeObserver(() => this.#schedule());
  #frame = 0;

  constructor(group: HTMLElement) {
    this.#group = group;
  }

  /** Call it again whenever the segments change. */
  start(): void {
    this.#sizes.disconnect();
    for (const element of [this.#group, ...this.#labels]) this.#sizes.observe(element);
  }

  stop(): void {
    this.#sizes.disconnect();
    cancelAnimationFrame(this.#frame);
  }

  get #labels(): HTMLElement[] {
    return [...this.#group.querySelectorAll<HTMLElement>('.label')];
  }

  /** A change of size from within the observer would be reported as a loop. */
  #schedule(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#choose());
  }

  #choose(): void {
    const { dataset } = this.#group;
    const labels = this.#labels;
    delete dataset.fit;
    const widest = Math.max(0, ...labels.map(({ scrollWidth }) => scrollWidth));
    // Sizes are rounded, and the outline is counted for every segment.
    const room = this.#group.offsetWidth / labels.length - widest + 3;
    if (widest && room < usualRoom) dataset.fit = room < leastRoom ? 'stacked' : 'tight';
  }
}
