// The only module that touches `location` and `history`.
import { reactive } from '../../core/index.js';

/** A history entry. We keep this in `history.state`, which is how a refused Back finds its way back. */
export interface Entry {
  readonly key: string;
  readonly index: number;
  readonly href: string;
}

type NativeEntry = { readonly index: number } | null | undefined;

/** `history.go` never says that it went nowhere. */
const MOVE_TIMEOUT = 2000;
/** Browsers drop their oldest entries from about here, and `history.length` stops growing. */
const HISTORY_CAP = 50;

const changes = reactive({ count: 0 });
let changeCount = 0;

/** The entry that the browser is at. It differs from `shown` while guards consider a Back or Forward. */
let actual: Entry;
let shown: Entry;
let published: string;

let firstIndex = Infinity;
let lastIndex = -Infinity;
let knownLength = 0;
let nativeEntry: NativeEntry;

let isAtNewEntry = false;
let pendingMove: Promise<boolean> | undefined;
let endOwnMove: ((entry: Entry) => boolean) | undefined;
let traversalListener: () => void;

/** From the Navigation API, where there is one. */
function currentNativeEntry(): NativeEntry {
  return (window as { navigation?: { currentEntry: NativeEntry } }).navigation?.currentEntry;
}

function createEntry(index: number, href: string, key = Math.random().toString(36).slice(2)): Entry {
  return { key, index, href };
}

function setActual(entry: Entry): void {
  actual = entry;
  firstIndex = Math.min(firstIndex, entry.index);
  lastIndex = Math.max(lastIndex, entry.index);
  knownLength = history.length;
  nativeEntry = currentNativeEntry();
}

function markedEntry(): Entry | undefined {
  const entry = history.state?.golymer as Entry | undefined;
  return entry?.href === location.href ? entry : undefined;
}

function hasRoomForMark(): boolean {
  return Object.getPrototypeOf(history.state ?? {}) === Object.prototype;
}

/** Rewrites the current entry, and keeps whatever state other code has put in it. */
function mark(entry: Entry): void {
  history.replaceState(
    hasRoomForMark() ? { ...history.state, golymer: entry } : history.state,
    '',
    entry.href,
  );
  setActual(entry);
}

/** How far from the last known entry an unmarked one is: a typed hash, or another script's `pushState`. */
function distanceToUnmarked(afterPopstate: boolean): number {
  const now = currentNativeEntry();
  if (now && nativeEntry) return nativeEntry.index < 0 ? 0 : now.index - nativeEntry.index;
  if (history.length !== knownLength) return 1;
  if (!afterPopstate || location.href === actual.href) return 0;
  if (actual.index < lastIndex || history.length >= HISTORY_CAP) return 1;
  return actual.index === firstIndex ? -1 : 0;
}

function readEntry(afterPopstate: boolean): void {
  const marked = markedEntry();
  if (marked) return setActual(marked);
  if (!actual) return mark(createEntry(history.length - 1, location.href));
  const distance = distanceToUnmarked(afterPopstate);
  if (distance > 0) lastIndex = actual.index + distance;
  mark(createEntry(actual.index + distance, location.href));
}

function onPopstate(): void {
  isAtNewEntry = !markedEntry();
  readEntry(true);
  if (!endOwnMove?.(actual)) traversalListener?.();
}

function open(): void {
  if (actual) return;
  readEntry(false);
  shown = actual;
  published = shown.href;
  addEventListener('popstate', onPopstate);
}

/** Moves through history after any move still under way, and tells whether it got where it meant to. */
function go(distance: () => number, isGoal: (entry: Entry) => boolean): Promise<boolean> {
  const move = (): Promise<boolean> =>
    new Promise((resolve) => {
      const steps = distance();
      if (!steps) return resolve(false);
      const end = (arrived: boolean): boolean => {
        clearTimeout(timer);
        endOwnMove = undefined;
        resolve(arrived);
        return arrived;
      };
      const timer = setTimeout(end, MOVE_TIMEOUT, false);
      endOwnMove = (entry) => end(isGoal(entry));
      history.go(steps);
    });
  const trip = (pendingMove ? pendingMove.then(move) : move()).finally(() => {
    if (pendingMove === trip) pendingMove = undefined;
  });
  return (pendingMove = trip);
}

export const address = {
  /** The URL that the app shows. Reading it is tracked. */
  get url(): URL {
    open();
    void changes.count;
    return new URL(published);
  },

  get shown(): Entry {
    open();
    return shown;
  },

  get actual(): Entry {
    open();
    return actual;
  },

  /** Whether the browser has made an entry by itself, for a fragment link or a typed hash, that is not shown yet. */
  get isAtNewEntry(): boolean {
    return isAtNewEntry && actual !== shown;
  },

  /** A move through history that we asked for and that has not landed. */
  get pendingMove(): Promise<boolean> | undefined {
    return pendingMove;
  },

  /** Sets who hears of a Back, a Forward or a changed hash that we did not ask for. */
  onTraversal(listener: () => void): void {
    traversalListener = listener;
  },

  /** Catches up with `pushState` and `replaceState` by other code, which fire no event. */
  sync(): void {
    open();
    if (hasRoomForMark() ? markedEntry()?.key === actual.key : location.href === actual.href) return;
    readEntry(false);
    shown = actual;
    this.publish();
  },

  /** Makes `url` the shown address, in a new entry or in the one the browser is at. */
  write(url: URL, push: boolean): void {
    if (push) {
      const entry = createEntry(actual.index + 1, url.href);
      history.pushState({ golymer: entry }, '', entry.href);
      lastIndex = entry.index;
      setActual(entry);
    } else if (url.href !== actual.href) {
      mark(createEntry(actual.index, url.href));
    }
    shown = actual;
  },

  /** Updates whatever has read `url`. */
  publish(): void {
    published = shown.href;
    changes.count = ++changeCount;
  },

  back(): Promise<boolean> {
    open();
    return go(
      () => (history.length < 2 ? 0 : -1),
      () => true,
    );
  },

  /** Takes the browser back to the shown entry after a Back or Forward that did not go through. */
  async restore(): Promise<void> {
    const from = actual;
    await go(
      () => shown.index - actual.index,
      (entry) => entry.key === shown.key,
    );
    // The shown entry is gone or out of reach, so this one has to stand in for it.
    if (actual === from && actual.key !== shown.key) {
      mark(createEntry(actual.index, shown.href, shown.key));
      shown = actual;
    }
  },

  /** While routers run, scroll is restored after rendering, which the browser would not wait for. */
  setManualScroll(manual: boolean): void {
    history.scrollRestoration = manual ? 'manual' : 'auto';
  },
};
