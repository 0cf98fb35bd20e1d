type Side = 'top' | 'bottom';

/** Keeps fragment targets and focused controls out from under the bars that stick to a scroller's edges. */
export class ScrollPadding {
  /** Each takes back one value that was set. */
  #undo = new Map<Side, () => void>();

  /** Pads one side, unless the page has a scroll padding of its own there. */
  set(scroller: HTMLElement, side: Side, pixels: number): void {
    this.clear(side);
    const property = `scroll-padding-${side}`;
    if (!pixels || getComputedStyle(scroller).getPropertyValue(property) !== 'auto') return;
    scroller.style.setProperty(property, `${pixels}px`);
    this.#undo.set(side, () => scroller.style.removeProperty(property));
  }

  clear(...sides: Side[]): void {
    for (const side of sides) {
      this.#undo.get(side)?.();
      this.#undo.delete(side);
    }
  }
}
