// Keeps track of which history entry the browser is at, and which one the app shows.
import { reactive } from '../../core/index.js';
import { hasFixedUrl, readHref, withoutHash } from './document-url.js';
import { createEntry, entries, hasRoomForMark, markedEntry, type Entry } from './entries.js';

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
/** Whether Back or Forward was pressed while the address bar was behind. */
let hasLeftBacklog = false;
let pendingMove: Promise<boolean> | undefined;
let endOwnMove: ((entry: Entry) => boolean) | undefined;
let traversalListener: () => void;

/** From the Navigation API, where there is one. */
function currentNativeEntry(): NativeEntry {
  return (window as { navigation?: { currentEntry: NativeEntry } }).navigation?.currentEntry;
}

function setActual(entry: Entry): void {
  actual = entry;
  firstIndex = Math.min(firstIndex, entry.index);
  lastIndex = Math.max(lastIndex, entry.index);
  knownLength = history.length;
  nativeEntry = currentNativeEntry();
}

/** Once the user stays elsewhere, what was never written cannot be reached. */
function dropLeftBacklog(): void {
  if (hasLeftBacklog) entries.discard();
  hasLeftBacklog = false;
}

/** Makes `entry` the one that the browser is at. `current` is where it is until the browser has taken the write. */
function store(entry: Entry, isPush: boolean, current: Entry): void {
  dropLeftBacklog();
  entries.write(entry, isPush, current);
  setActual(entry);
}

/** Makes the entry that the browser is at one of ours. */
function mark(index: number): void {
  const entry = createEntry(index, readHref(actual?.href));
  store(entry, false, entry);
}

/** How far from the last known entry an unmarked one is: a typed hash, or another script's `pushState`. */
function distanceToUnmarked(afterPopstate: boolean): number {
  const now = currentNativeEntry();
  if (now && nativeEntry) return nativeEntry.index < 0 ? 0 : now.index - nativeEntry.index;
  if (history.length !== knownLength) return 1;
  if (!afterPopstate || readHref(actual.href) === actual.href) return 0;
  if (actual.index < lastIndex || history.length >= HISTORY_CAP) return 1;
  return actual.index === firstIndex ? -1 : 0;
}

function readEntry(afterPopstate: boolean): void {
  const marked = markedEntry();
  if (marked) return setActual(marked);
  if (!actual) return mark(history.length - 1);
  const distance = distanceToUnmarked(afterPopstate);
  if (distance > 0) lastIndex = actual.index + distance;
  mark(actual.index + distance);
}

function onPopstate(): void {
  isAtNewEntry = !markedEntry();
  if (entries.isBehind && !hasLeftBacklog) {
    entries.pause();
    hasLeftBacklog = true;
    actual = entries.backlogStart!;
  }
  readEntry(true);
  if (hasLeftBacklog && actual.key === entries.backlogStart!.key) {
    hasLeftBacklog = false;
    actual = entries.resume();
  }
  if (!endOwnMove?.(actual)) traversalListener?.();
}

function open(): void {
  if (actual) return;
  readEntry(false);
  shown = actual;
  published = shown.href;
  addEventListener('popstate', onPopstate);
  entries.onCaughtUp(() => setActual(actual));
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

function canGoBack(): boolean {
  // With the address bar behind, one step back would not lead to the page before this one.
  if (entries.isBehind) return false;
  // A frame's first, empty document gets no entries of its own.
  if (withoutHash(location.href) === 'about:blank') return false;
  // Before its first entry, a frame's history is that of the page around it.
  return hasFixedUrl() ? actual.index > firstIndex : history.length > 1;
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

  /** Whether the document's own URL is the shown address, so that the browser can be left to jump within it. */
  get isInAddressBar(): boolean {
    return !entries.isBehind && !hasFixedUrl();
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
    if (entries.isBehind) return;
    if (hasRoomForMark() ? markedEntry()?.key === actual.key : readHref(actual.href) === actual.href) return;
    readEntry(false);
    shown = actual;
    this.publish();
  },

  /** Makes `url` the shown address, in a new entry or in the one the browser is at. */
  write(url: URL, push: boolean): void {
    dropLeftBacklog();
    if (push && entries.canPush) {
      store(createEntry(actual.index + 1, url.href), true, actual);
      lastIndex = actual.index;
    } else if (url.href !== actual.href) {
      store(createEntry(actual.index, url.href), false, actual);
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
    if (entries.isBehind && !hasLeftBacklog) entries.catchUp();
    return go(
      () => (canGoBack() ? -1 : 0),
      () => true,
    );
  },

  /** Takes the browser back to the shown entry after a Back or Forward that did not go through. */
  async restore(): Promise<void> {
    const from = actual;
    await go(
      () => (hasLeftBacklog ? entries.backlogStart! : shown).index - actual.index,
      (entry) => entry.key === shown.key,
    );
    // The shown entry is gone or out of reach, so this one has to stand in for it.
    if (actual === from && actual.key !== shown.key) {
      store(createEntry(actual.index, shown.href, shown.key), false, actual);
      shown = actual;
    }
  },

  /** While routers run, scroll is restored after rendering, which the browser would not wait for. */
  setManualScroll(manual: boolean): void {
    history.scrollRestoration = manual ? 'manual' : 'auto';
  },
};
