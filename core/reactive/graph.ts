import { createReactiveSystem, type Link, type ReactiveNode } from 'alien-signals/system';
import { flush, hold, release } from './scheduler.js';

// The flags of alien-signals, whose own are a const enum that cannot cross a module boundary.
export const MUTABLE = 1;
export const WATCHING = 2;
export const RUNNING = 4;
export const DIRTY = 16;
const PENDING = 32;

/** The graph calls these on the nodes that have them. */
interface GraphNode extends ReactiveNode {
  /** A derived value is stale: compute it and say whether it changed. */
  recompute?(): boolean;
  /** Something that it read may have changed. */
  schedule?(): void;
  /** Its last reader has gone. */
  unwatched?(): void;
}

const { link, unlink, propagate, checkDirty, shallowPropagate } = createReactiveSystem({
  update: (node: GraphNode) => node.recompute!(),
  notify(node: GraphNode) {
    node.flags &= ~WATCHING;
    node.schedule!();
  },
  unwatched: (node: GraphNode) => node.unwatched?.(),
});

export { shallowPropagate };

/** The subscriber whose reads are being recorded. */
export let reader: Subscriber | undefined;
/** Differs for each recorded run. */
export let runNumber = 0;
/** Grows with every write to anything observed. */
export let writeCount = 0;
let runCount = 0;

/** What has to be done before anything more is followed. */
export const beforeNextRead: (() => void)[] = [];

// A list makes graph nodes by the thousand, and V8 sets up class fields in a slow call of their own.
// So those nodes only declare their fields, and assign them in the constructor.

/** Something that can be read and can change. */
export class Source implements ReactiveNode {
  declare subs?: Link;
  declare subsTail?: Link;
  declare flags: number;

  constructor() {
    this.subs = this.subsTail = undefined;
    this.flags = 0;
  }
}

export function track(source: ReactiveNode): void {
  if (reader) link(source, reader, runNumber);
}

/** Marks the readers of a source stale. The caller flushes. */
export function invalidate(source: ReactiveNode | undefined): void {
  writeCount++;
  const readers = source?.subs;
  if (readers) {
    propagate(readers, !!reader);
    shallowPropagate(readers);
  }
}

export function trigger(source: ReactiveNode): void {
  invalidate(source);
  flush();
}

/** Something that reads sources. With no flags it is paused and holds no link. */
export abstract class Subscriber implements ReactiveNode {
  declare deps?: Link;
  declare depsTail?: Link;
  declare flags: number;

  constructor() {
    this.deps = this.depsTail = undefined;
    this.flags = DIRTY;
  }

  protected abstract read(): unknown;

  /** Calls `read`, and follows what it read from then on, even if it throws. Its own writes do not make it stale. */
  protected collect(restingFlags: number): unknown {
    const outerReader = reader;
    const outerRun = runNumber;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    reader = this;
    runNumber = ++runCount;
    this.depsTail = undefined;
    this.flags = restingFlags | RUNNING;
    hold();
    try {
      while (beforeNextRead.length) beforeNextRead.pop()!();
      return this.read();
    } finally {
      release();
      reader = outerReader;
      runNumber = outerRun;
      if (this.flags) this.flags = restingFlags;
      else this.depsTail = undefined;
      this.unlinkUnread();
    }
  }

  protected isStale(restingFlags: number): boolean {
    if (this.flags & DIRTY || (this.flags & PENDING && checkDirty(this.deps!, this))) return true;
    if (this.flags) this.flags = restingFlags;
    return false;
  }

  private unlinkUnread(): void {
    let unread = this.depsTail ? this.depsTail.nextDep : this.deps;
    while (unread) unread = unlink(unread, this);
  }

  /** Lets go of every source, so that none of them keeps it alive. */
  pause(): void {
    this.flags = 0;
    this.depsTail = undefined;
    this.unlinkUnread();
  }
}
