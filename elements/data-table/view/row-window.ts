/** At each end of the scroll range, this many slots show the very first and last rows. */
const edge = 1000;

/**
 * For a list taller than a browser allows. The scroller has only `length` slots, and slot 0 stands for the row at
 * `shift`. A short scroll keeps the shift, so that no row is passed over. A jump picks the shift that puts the
 * view as far through the list as the scroll bar is through its track.
 */
export class RowWindow {
  length = 0;
  shift = 0;
  #excess = 0;

  get isPartial(): boolean {
    return this.#excess > 0;
  }

  resize(count: number, mostSlots: number): void {
    this.length = Math.min(count, mostSlots);
    this.#excess = count - this.length;
    this.shift = Math.min(this.shift, this.#excess);
  }

  /** A row outside the window gets the slot at its nearer end. */
  slotOf(position: number): number {
    return Math.max(0, Math.min(position - this.shift, this.length - 1));
  }

  jumpToSlot(slot: number): void {
    this.#shiftBy(slot, this.length);
  }

  jumpToRow(position: number): void {
    this.#shiftBy(position, this.length + this.#excess);
  }

  /** Whether short scrolls from this slot would soon meet an end of the scroller, with rows still beyond it. */
  isNearEnd(slot: number): boolean {
    return slot < edge / 2 ? this.shift > 0 : slot > this.length - edge / 2 && this.shift < this.#excess;
  }

  #shiftBy(place: number, length: number): void {
    const share = this.isPartial ? (place - edge) / (length - 2 * edge) : 0;
    this.shift = Math.round(Math.max(0, Math.min(share, 1)) * this.#excess);
  }
}
