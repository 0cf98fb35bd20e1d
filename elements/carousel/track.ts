/** Material's small item is 40 to 56px wide. With less of it in view, a slide leaves rather than shrinks. */
const leastWidth = 40;

/** The scroller of a carousel: it goes to a slide, tells which one the user has scrolled to, and masks those at its edges. */
export class Track {
  readonly #element: HTMLElement;
  /** Where code is taking the scroller. The slides that it passes on the way are not the user's choice. */
  #destination?: number;
  /** The width at which the slides were last put in place. */
  #width = 0;

  constructor(element: HTMLElement) {
    this.#element = element;
    for (const type of ['pointerdown', 'wheel', 'touchstart'])
      element.addEventListener(type, () => (this.#destination = undefined), { passive: true });
  }

  get slides(): HTMLElement[] {
    return [...this.#element.querySelectorAll<HTMLElement>('.slide')];
  }

  /** -1 where the slides run from right to left. */
  get direction(): number {
    return getComputedStyle(this.#element).direction === 'rtl' ? -1 : 1;
  }

  goTo(index: number, behavior: 'auto' | 'instant'): void {
    const left = this.#positions()[index];
    if (left === undefined) return;
    this.#width = this.#element.clientWidth;
    this.#element.scrollTo({ left, behavior });
    this.#destination = this.#isAt(left) ? undefined : left;
    this.mask();
  }

  /** The slide that the scroll position stands for. The last few may share one, and `current` then stays. */
  slideInPlace(current: number): number {
    if (this.#destination !== undefined) {
      if (this.#isAt(this.#destination)) this.#destination = undefined;
      return current;
    }
    const { scrollLeft, clientWidth } = this.#element;
    // A change of size moves the scroller before the carousel hears of it.
    if (!clientWidth || clientWidth !== this.#width) return current;
    const distances = this.#positions().map((position) => Math.abs(position - scrollLeft));
    const least = Math.min(...distances);
    if (!distances.length || distances[current] <= least + 1) return current;
    return distances.lastIndexOf(least);
  }

  isWhollyInView(slide: Element): boolean {
    const [view, box] = [this.#element.getBoundingClientRect(), slide.getBoundingClientRect()];
    return box.left >= view.left - 1 && box.right <= view.right + 1;
  }

  /** Tells each slide how much of it lies beyond the edges, so that its styles can round off the rest. */
  mask(): void {
    const view = this.#element.getBoundingClientRect();
    const boxes = this.slides.map((slide) => ({ slide, box: slide.getBoundingClientRect() }));
    for (const { slide, box } of boxes) {
      const most = Math.max(0, box.width - leastWidth);
      const cuts = { left: view.left - box.left, right: box.right - view.right };
      for (const [side, cut] of Object.entries(cuts))
        slide.style.setProperty(`--_cut-${side}`, `${Math.min(most, Math.max(0, cut))}px`);
    }
  }

  #isAt(position: number): boolean {
    return Math.abs(this.#element.scrollLeft - position) < 2;
  }

  /** The `scrollLeft` that puts each slide at the start, or as near as the scroller goes. */
  #positions(): number[] {
    const { scrollWidth, clientWidth } = this.#element;
    const { slides, direction } = this;
    const first = slides[0]?.offsetLeft;
    return slides.map(
      ({ offsetLeft }) => direction * Math.min(Math.abs(offsetLeft - first), scrollWidth - clientWidth),
    );
  }
}
