export type Side = 'top' | 'bottom';

/** Keeps fragment targets and focused controls out from under the bars that stick to a scroller's edges. */
export class ScrollPadding {
  #scroller?: HTMLElement;
  #padded = new Set<Side>();
  #sizes = { top: 0, bottom: 0 };
  #suspended?: Side;
  #listening?: AbortController;
  /** The scroll position as of the last frame. */
  #position = 0;

  /** Pads each side by so many pixels, unless the page has a scroll padding of its own there. */
  apply(scroller: HTMLElement, sizes: Record<Side, number>): void {
    if (scroller !== this.#scroller) this.#follow(scroller);
    this.#sizes = sizes;
    this.#write();
  }

  /**
   * For when a control in a bar takes the focus. It lies within the padding, so the browser scrolls the page in a
   * vain try to bring it out. Lifting the padding forestalls that, but Chromium has scrolled before any event.
   */
  suspend(side: Side): void {
    const scroller = this.#scroller;
    this.#suspended = side;
    if (!scroller || !this.#padded.has(side)) return;
    this.#clear(side);
    const moved = scroller.scrollTop - this.#position;
    if (side === 'top' ? moved <= 0 : moved >= 0)
      scroller.scrollTo({ top: this.#position, behavior: 'instant' });
  }

  resume(): void {
    this.#suspended = undefined;
    this.#write();
  }

  release(): void {
    this.#clear('top');
    this.#clear('bottom');
    this.#listening?.abort();
    this.#scroller = undefined;
  }

  #follow(scroller: HTMLElement): void {
    this.release();
    this.#scroller = scroller;
    const { ownerDocument } = scroller;
    const { signal } = (this.#listening = new AbortController());
    const note = (): void => void (this.#position = scroller.scrollTop);
    const source = scroller === ownerDocument.scrollingElement ? ownerDocument : scroller;
    source.addEventListener('scroll', note, { passive: true, signal });
    note();
  }

  #write(): void {
    const scroller = this.#scroller;
    if (!scroller) return;
    for (const side of ['top', 'bottom'] as const) {
      this.#clear(side);
      const property = `scroll-padding-${side}`;
      const size = side === this.#suspended ? 0 : this.#sizes[side];
      if (!size || getComputedStyle(scroller).getPropertyValue(property) !== 'auto') continue;
      scroller.style.setProperty(property, `${size}px`);
      this.#padded.add(side);
    }
  }

  #clear(side: Side): void {
    if (this.#padded.delete(side)) this.#scroller!.style.removeProperty(`scroll-padding-${side}`);
  }
}
