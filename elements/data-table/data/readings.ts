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

interface FollowedSlice extends Slice {
  items: unknown[];
  isStale: boolean;
}

interface Reading {
  slices: FollowedSlice[];
  values: unknown[];
  /** A copy of the values that stays the same array for as long as nothing changes. */
  result?: unknown[];
}

const sliceLength = 100;

function release(slice: Slice | undefined): void {
  for (const stop of slice?.stops.splice(0) ?? []) stop();
}

/** Keeps values read from every item of a list, and reads again only the slices in which something has changed. */
export class Readings {
  readonly #byReader = new Map<Reader, Reading>();
  #source: unknown;

  constructor(private readonly onChange: () => void) {}

  /**
   * Gives a way to read `items`, and lets go of what other readers than these have read.
   * @param source The app's own array. With a new one all is read again, since its items may have changed unobserved.
   */
  open(items: readonly unknown[], source: unknown, readers: readonly Reader[]): ReadAll {
    const isNew = toRaw(source) !== this.#source;
    this.#source = toRaw(source);
    for (const [reader, { slices }] of this.#byReader) {
      if (!readers.includes(reader)) this.#drop(reader);
      else if (isNew) for (const slice of slices) slice.isStale = true;
    }
    return (reader) => this.#read(reader, items) as Steps<never[]>;
  }

  stop(): void {
    this.open([], undefined, []);
  }

  /** Unlinking from many items takes time too. */
  #drop(reader: Reader): void {
    const { slices } = this.#byReader.get(reader)!;
    this.#byReader.delete(reader);
    for (const slice of slices) slice.isStale = true;
    function* releaseAll(): Steps {
      for (const slice of slices) yield release(slice);
    }
    const work = new Work();
    if (slices.length > sliceLength) setTimeout(() => work.run(releaseAll()));
    else work.run(releaseAll(), true);
  }

  *#read(reader: Reader, items: readonly unknown[]): Steps<unknown[]> {
    const reading = this.#byReader.get(reader) ?? { slices: [], values: [] };
    this.#byReader.set(reader, reading);
    const { slices, values } = reading;
    if (values.length > items.length) {
      reading.result = undefined;
      while (slices.length > Math.ceil(items.length / sliceLength)) yield release(slices.pop());
      values.length = items.length;
    }
    for (let start = 0; start < items.length; start += sliceLength) {
      const old = slices[start / sliceLength];
      const part = items.slice(start, start + sliceLength);
      if (old && !old.isStale && sameList(old.items, part)) continue;
      release(old);
      reading.result = undefined;
      slices[start / sliceLength] = this.#follow(part, (item, at, slice) => {
        values[start + at] = undefined;
        values[start + at] = toRaw(reader(item, start + at, slice));
      });
      yield;
    }
    return (reading.result ??= values.slice());
  }

  #follow(items: unknown[], read: Reader<void>): FollowedSlice {
    const slice: FollowedSlice = {
      items,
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
    slice.stops.push(watch(readOnce, slice.invalidate));
    isRead = true;
    return slice;
  }
}

/** An item that makes the app's getter or `format` throw counts as empty, and does not take its neighbours with it. */
function readEach(items: unknown[], read: Reader<void>, slice: Slice): void {
  const errors: unknown[] = [];
  items.forEach((item, at) => {
    try {
      read(reactive(item), at, slice);
    } catch (error) {
      errors.push(error);
    }
  });
  if (errors.length) reportError(errors[0]);
}
