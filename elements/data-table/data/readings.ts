import { reactive, toRaw, watch } from '../../../core/index.js';
import { sameList } from './items.js';
import { Work, type Steps } from './work.js';

/** A run of items that are read and followed together. */
export interface Slice {
  /** Has the slice read again. What a reader reads from reactive data does this by itself. */
  invalidate(): void;
  /** Called when the slice is dropped or read again. */
  readonly stops: (() => void)[];
}

/** Gets one value from an item. It has a slice if the value is being followed. */
export type Reader<Value = unknown> = (item: unknown, index: number, slice?: Slice) => Value;

/** Gets a reader's value for every item. */
export type ReadAll = <Value>(reader: Reader<Value>) => Steps<readonly Value[]>;

interface ReadSlice extends Slice {
  items: unknown[];
  isStale: boolean;
  isFollowed: boolean;
}

interface Reading {
  slices: ReadSlice[];
  values: unknown[];
  /** A copy of the values that stays the same array for as long as nothing changes. */
  result?: unknown[];
}

const sliceLength = 100;

function release(slice: Slice | undefined): void {
  for (const stop of slice?.stops.splice(0) ?? []) stop();
}

function* releaseAll(slices: Slice[]): Steps {
  for (const slice of slices) yield release(slice);
}

/** Keeps values read from every item of a list, and reads again only the slices in which something has changed. */
export class Readings {
  readonly #byReader = new Map<Reader, Reading>();
  #source: unknown;

  constructor(private readonly onChange: () => void) {}

  /** False after a glance, until the same values have been read properly. */
  get isFollowing(): boolean {
    return [...this.#byReader.values()].every(({ slices }) => slices.every(({ isFollowed }) => isFollowed));
  }

  /**
   * Lets go of what other readers than these have read.
   * @param source The app's own array. With a new one all is read again, since its items may have changed unobserved.
   */
  keep(readers: readonly Reader[], source?: unknown): void {
    const isNew = toRaw(source) !== this.#source;
    this.#source = toRaw(source);
    for (const [reader, { slices }] of this.#byReader) {
      const isKept = readers.includes(reader);
      if (isNew || !isKept)
        for (const slice of slices) Object.assign(slice, { isStale: true, isFollowed: false });
      if (isKept) continue;
      this.#byReader.delete(reader);
      // Unlinking from many items takes time too.
      if (slices.length > sliceLength) setTimeout(() => new Work().run(releaseAll(slices)));
      else slices.forEach(release);
    }
  }

  /** @param isGlance Leaves values that are new to it unfollowed, which is several times quicker. */
  of(items: readonly unknown[], isGlance = false): ReadAll {
    return (reader) => this.#read(reader, items, isGlance) as Steps<never[]>;
  }

  *#read(reader: Reader, items: readonly unknown[], isGlance: boolean): Steps<unknown[]> {
    const reading = this.#byReader.get(reader) ?? { slices: [], values: [] };
    this.#byReader.set(reader, reading);
    const { slices, values } = reading;
    if (values.length > items.length) {
      reading.result = undefined;
      while (slices.length > Math.ceil(items.length / sliceLength)) yield release(slices.pop());
      values.length = items.length;
    }
    for (let start = 0; start < items.length; start += sliceLength)
      if (this.#update(reader, items, start, isGlance)) yield;
    return (reading.result ??= values.slice());
  }

  /**
   * Follows what was only glanced at, with all readers side by side. The first reader alone would make a proxy for
   * every item and next to no garbage, and collecting a heap in which everything survives holds up the page.
   */
  *follow(items: readonly unknown[]): Steps {
    for (let start = 0; start < items.length; start += sliceLength)
      for (const reader of this.#byReader.keys()) if (this.#update(reader, items, start, false)) yield;
  }

  /** Reads the slice that begins at `start` again if it needs that, and says whether it did. */
  #update(reader: Reader, items: readonly unknown[], start: number, isGlance: boolean): boolean {
    const reading = this.#byReader.get(reader)!;
    const { slices, values } = reading;
    const old = slices[start / sliceLength];
    const part = items.slice(start, start + sliceLength);
    if (old && !old.isStale && (old.isFollowed || isGlance) && sameList(old.items, part)) return false;
    release(old);
    reading.result = undefined;
    const isFollowed = !isGlance || !!old?.isFollowed;
    slices[start / sliceLength] = this.#readSlice(part, isFollowed, (item, at, slice) => {
      values[start + at] = undefined;
      values[start + at] = toRaw(reader(item, start + at, slice));
    });
    return true;
  }

  #readSlice(items: unknown[], isFollowed: boolean, read: Reader<void>): ReadSlice {
    const slice: ReadSlice = {
      items,
      isFollowed,
      isStale: false,
      stops: [],
      invalidate: () => {
        if (slice.isStale) return;
        slice.isStale = true;
        this.onChange();
      },
    };
    let isRead = false;
    // Only the first run reads. The next one just says that something changed, so a loop of edits stays cheap.
    const readOnce = (): boolean => {
      if (!isRead) readEach(items, read, slice);
      return isRead;
    };
    if (isFollowed) slice.stops.push(watch(readOnce, slice.invalidate));
    else readEach(items, read);
    isRead = true;
    return slice;
  }
}

/** An item that makes the app's getter or `format` throw counts as empty, and does not take its neighbours with it. */
function readEach(items: unknown[], read: Reader<void>, slice?: Slice): void {
  const errors: unknown[] = [];
  items.forEach((item, at) => {
    try {
      read(slice ? reactive(item) : toRaw(item), at, slice);
    } catch (error) {
      errors.push(error);
    }
  });
  // A glance is always followed by a proper reading.
  if (slice && errors.length) reportError(errors[0]);
}
