import { foldText } from '../shared/fold-text.js';
import type { Row } from './rows.js';

const pageSize = 10;
/** Letters that are typed closer together than this, in milliseconds, are one word. */
const typingPause = 700;

/** The row that a key moves to, if it moves. `key` is `ArrowIn` or `ArrowOut` for the two that follow the text's direction. */
export function destinationOf<Item>(key: string, rows: Row<Item>[], index: number): number | undefined {
  const last = rows.length - 1;
  switch (key) {
    case 'ArrowDown':
      return Math.min(last, index + 1);
    case 'ArrowUp':
      return Math.max(0, index - 1);
    case 'PageDown':
      return Math.min(last, index + pageSize);
    case 'PageUp':
      return Math.max(0, index - pageSize);
    case 'Home':
      return 0;
    case 'End':
      return last;
    case 'ArrowIn':
      return rows[index + 1]?.level > rows[index].level ? index + 1 : index;
    case 'ArrowOut': {
      const parent = rows.findIndex(({ place }) => place === rows[index].place.parent);
      return parent < 0 ? index : parent;
    }
  }
}

export function logicalKey({ key, target }: KeyboardEvent): string {
  if (key !== 'ArrowRight' && key !== 'ArrowLeft') return key;
  const isRtl = getComputedStyle(target as Element).direction === 'rtl';
  return (key === 'ArrowRight') !== isRtl ? 'ArrowIn' : 'ArrowOut';
}

/** Finds a row by the first letters of its label, ignoring case and accents. */
export class TypeAhead {
  #typed = '';
  #lastKeyAt = -Infinity;

  /** A space belongs to a word in progress, and otherwise selects. */
  takes({ key, timeStamp }: KeyboardEvent): boolean {
    if ([...key].length > 1) {
      if (key !== 'Shift' && key !== 'Dead') this.#lastKeyAt = -Infinity;
      return false;
    }
    return (key !== ' ' && key !== '*') || timeStamp - this.#lastKeyAt < typingPause;
  }

  /** The index of the next row that starts with what has been typed, or -1. */
  find(
    { key, timeStamp }: KeyboardEvent,
    from: number,
    count: number,
    labelAt: (index: number) => string,
  ): number {
    const letter = foldText(key);
    this.#typed = (timeStamp - this.#lastKeyAt < typingPause ? this.#typed : '') + letter;
    this.#lastKeyAt = timeStamp;
    const seek = (text: string, start: number): number => {
      for (let step = 0; step < count; step++) {
        const index = (start + step) % count;
        if (foldText(labelAt(index)).trimStart().startsWith(text)) return index;
      }
      return -1;
    };
    // One letter, again and again, goes through the rows that start with it.
    const isRepeated = [...this.#typed].every((typed) => typed === letter);
    if (this.#typed === letter) return seek(letter, from + 1);
    const found = seek(this.#typed, from);
    return found < 0 && isRepeated ? seek(letter, from + 1) : found;
  }
}
