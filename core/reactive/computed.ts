import type { Link } from 'alien-signals/system';
import { fail } from '../support/errors.js';
import { is, isFunction } from '../support/objects.js';
import { DIRTY, MUTABLE, RUNNING, Subscriber, reader, shallowPropagate, track, writeCount } from './graph.js';
import { markRaw, reach } from './proxy.js';
import { flush } from './scheduler.js';

export interface Computed<T> {
  readonly value: T;
}

class ComputedValue<T> extends Subscriber implements Computed<T> {
  subs?: Link;
  subsTail?: Link;
  #result: unknown;
  #threw = false;
  /** The write count at which the result was last known to be right. */
  #checkedAt = -1;
  #releaseQueued = false;

  constructor(protected read: () => T) {
    super();
  }

  recompute(): boolean {
    const before = this.#result;
    try {
      this.#result = this.collect(MUTABLE);
      this.#threw = false;
    } catch (error) {
      this.#result = error;
      this.#threw = true;
    }
    return !is(before, this.#result);
  }

  unwatched(): void {
    this.pause();
    this.flags = MUTABLE | DIRTY;
  }

  get value(): T {
    if (this.flags & RUNNING) fail('computed()', `"${this.read}" reads its own value. Break the cycle.`);
    if (reader || this.#checkedAt !== writeCount) {
      if (this.isStale(MUTABLE) && this.recompute() && this.subs) shallowPropagate(this.subs);
      this.#checkedAt = writeCount;
      track(this);
      this.#releaseIfUnread();
      flush();
    }
    if (this.#threw) throw this.#result;
    return reach(this.#result as T);
  }

  set value(_: T) {
    fail('computed()', `"${this.read}" is read-only. Change what it reads instead.`);
  }

  /** With no reader nothing would ever unlink it, and a store would keep its closure alive. */
  #releaseIfUnread(): void {
    if (this.subs || this.#releaseQueued) return;
    this.#releaseQueued = true;
    queueMicrotask(() => {
      this.#releaseQueued = false;
      if (!this.subs) this.unwatched();
    });
  }
}

/** A cached value derived from reactive data, read through `.value`. */
export function computed<T>(getter: () => T): Computed<T> {
  if (!isFunction(getter))
    fail('computed()', `"${String(getter)}" is not a function. Pass a getter: () => value.`);
  return markRaw(new ComputedValue(getter));
}
