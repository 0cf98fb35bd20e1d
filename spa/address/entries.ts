// Writes history entries. Browsers allow only so many writes in ten seconds: past that Chrome drops them and
// Safari throws. Such writes wait in a backlog until the browser takes them.
import { readHref, toDocumentUrl } from './document-url.js';

/** A history entry. We keep this in `history.state`, which is how a refused Back finds its way back. */
export interface Entry {
  readonly key: string;
  readonly index: number;
  readonly href: string;
}

interface Write {
  entry: Entry;
  readonly isPush: boolean;
}

const RETRY_DELAY = 200;
/** Few enough to be written at once when the limit lifts. */
const MAX_WAITING = 20;
/** Half of what Safari allows, over the longest time that it has ever counted. */
const BURST = { writes: 50, duration: 30_000 };

const backlog: Write[] = [];
/** The entry that the browser was left at, on top of which the backlog belongs. */
let backlogStart: Entry | undefined;
let retryTimer: ReturnType<typeof setTimeout> | undefined;
let writeTimes: number[] = [];
let caughtUpListener: () => void;

export function createEntry(index: number, href: string, key = Math.random().toString(36).slice(2)): Entry {
  return { key, index, href };
}

/** What we stored in the browser's current entry, unless other code has changed its URL since. */
export function markedEntry(): Entry | undefined {
  const entry = history.state?.golymer as Entry | undefined;
  return entry && entry.href === readHref(entry.href) ? entry : undefined;
}

/** Other code may keep something in `history.state` that cannot take a key. */
export function hasRoomForMark(): boolean {
  return Object.getPrototypeOf(history.state ?? {}) === Object.prototype;
}

/** Tells whether the browser took the write. A replaced entry keeps the state that other code put in it. */
function tryWrite({ entry, isPush }: Write): boolean {
  const url = toDocumentUrl(entry.href);
  if (isPush) history.pushState({ golymer: entry }, '', url);
  else history.replaceState(hasRoomForMark() ? { ...history.state, golymer: entry } : history.state, '', url);
  const isTaken = hasRoomForMark()
    ? markedEntry()?.key === entry.key
    : !isPush && readHref(entry.href) === entry.href;
  if (isTaken) writeTimes = [...writeTimes.slice(1 - BURST.writes), performance.now()];
  return isTaken;
}

function isAfterBurst(): boolean {
  return writeTimes.length === BURST.writes && performance.now() - writeTimes[0] < BURST.duration;
}

function retryLater(): void {
  clearTimeout(retryTimer);
  retryTimer = setTimeout(entries.catchUp, RETRY_DELAY);
}

export const entries = {
  /** Whether the address bar has yet to show what was written. */
  get isBehind(): boolean {
    return backlog.length > 0;
  },

  /** Whether one more entry can be added. If not, the newest has to be replaced. */
  get canPush(): boolean {
    return backlog.length < MAX_WAITING;
  },

  /** While the address bar is behind, the entry that the browser was left at. */
  get backlogStart(): Entry | undefined {
    return backlog.length ? backlogStart : undefined;
  },

  onCaughtUp(listener: () => void): void {
    caughtUpListener = listener;
  },

  /**
   * Adds `entry` after `current`, or puts it in its place, now or as soon as the browser allows. It throws what
   * the browser throws if the address would change and our own writes cannot be the cause, as waiting may not help.
   */
  write(entry: Entry, isPush: boolean, current: Entry): void {
    const write = { entry, isPush };
    if (backlog.length) {
      if (isPush) backlog.push(write);
      else backlog.at(-1)!.entry = entry;
      return;
    }
    try {
      if (tryWrite(write)) return;
    } catch (error) {
      if (entry !== current && !isAfterBurst()) throw error;
    }
    backlog.push(write);
    backlogStart = current;
    retryLater();
  },

  /** Writes as much of the backlog as the browser takes. */
  catchUp(): void {
    try {
      while (backlog.length && tryWrite(backlog[0])) backlogStart = backlog.shift()!.entry;
    } catch {
      // The limit still holds.
    }
    if (backlog.length) retryLater();
    else caughtUpListener();
  },

  /** Holds the backlog while the browser is at another entry. */
  pause(): void {
    clearTimeout(retryTimer);
  },

  /** Goes on with the backlog, and returns the entry that it ends at. */
  resume(): Entry {
    retryLater();
    return backlog.at(-1)!.entry;
  },

  discard(): void {
    clearTimeout(retryTimer);
    backlog.length = 0;
  },
};
