import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import { checks } from '../support/checks.js';
import { fail, guard, labelOf } from '../support/errors.js';
import { is, isFunction, isObject, membersOf } from '../support/objects.js';
import { Effect } from './effect.js';
import { DIRTY } from './graph.js';
import { STATE, type MaybeOwned } from './owners.js';
import { handlerOf, reach } from './proxy.js';
import { flush, queueReaction, type Reaction } from './scheduler.js';

export interface WatchOptions {
  /** Also call back when anything inside the value changes. */
  deep?: boolean;
  /** Also call back at the start, with `oldValue` undefined. */
  immediate?: boolean;
  /** The element that it belongs to. It starts at the first connection, and sleeps while the element is out of the document. */
  owner?: Element;
}

/** Reads all that is observed inside a value. Given a list, it adds the keys and members to it. */
function readDeeply(root: unknown, contents?: unknown[]): void {
  // A set visits what is added while it is iterated, so neither depth nor cycles need recursion.
  const found = new Set([root]);
  for (const value of found) {
    if (!isObject(value) || (handlerOf(value)?.proxy !== value && value !== root)) continue;
    if (contents)
      for (const key of value instanceof Map ? value.keys() : Object.keys(value)) contents.push(key);
    for (const member of membersOf(value)) {
      contents?.push(member);
      found.add(member);
    }
    contents?.push(value);
  }
}

class Watcher<T> extends Effect implements Reaction, ReactiveController {
  depth = 0;
  #started = false;
  isStopped = false;
  #value: T | undefined;
  /** What a deep watch last saw. Asleep it hears of no change, and so has to compare on waking. */
  #contents?: unknown[];
  #hasSlept = false;
  #isUnchanged = false;

  constructor(
    readonly getter: () => T,
    private callback: (newValue: T, oldValue: T | undefined) => unknown,
    private options: WatchOptions,
  ) {
    super();
    this.flags = 0;
  }

  get label(): string {
    const { owner } = this.options;
    return owner ? labelOf(owner) : 'watch()';
  }

  get source(): string {
    return String(this.getter);
  }

  start(): void {
    if (this.isStopped) return;
    this.flags = DIRTY;
    this.run();
    this.#started = true;
    flush();
  }

  hostConnected(): void {
    if (!this.flags) this.start();
  }

  hostDisconnected(): void {
    this.#hasSlept = true;
    this.pause();
  }

  override schedule(): void {
    queueReaction(this);
  }

  protected read(): T {
    const value = reach(this.getter());
    if (this.options.deep) {
      const before = this.#contents;
      const contents = (this.#contents = this.options.owner && []);
      readDeeply(value, contents);
      this.#isUnchanged =
        this.#hasSlept &&
        before?.length === contents!.length &&
        before.every((member, index) => is(member, contents![index]));
      this.#hasSlept = false;
    }
    return value;
  }

  protected commit(value: T): void {
    const oldValue = this.#value;
    const { deep, immediate } = this.options;
    const hasChanged = !is(value, oldValue) || (deep && isObject(value) && !this.#isUnchanged);
    const due = this.#started ? hasChanged : immediate;
    this.#started = true;
    this.#value = value;
    if (due) guard(this, () => this.callback(value, oldValue));
  }
}

/** A watch that has been asked for but not started. */
export interface HeldWatch {
  readonly source: string;
  start(): void;
}

let heldWatches: HeldWatch[] | undefined;

/** Runs `action`, and gives the watches with no owner that it asked for, none of them started. */
export function holdWatches(action: () => void): HeldWatch[] {
  const outer = heldWatches;
  const held: HeldWatch[] = (heldWatches = []);
  try {
    action();
  } finally {
    heldWatches = outer;
  }
  return held;
}

/** Calls back whenever the getter's result changes. Returns a function that stops it. */
export function watch<T>(
  getter: () => T,
  callback: (newValue: T, oldValue: T | undefined) => unknown,
  options: WatchOptions = {},
): () => void {
  if (!isFunction(getter) || !isFunction(callback)) {
    fail('watch()', 'takes two functions. Write watch(() => store.value, (newValue, oldValue) => {}).');
  }
  const watcher = new Watcher(getter, callback, options);
  const owner = (options.owner as MaybeOwned | undefined)?.[STATE] ?? options.owner;
  const host = owner as ReactiveControllerHost | undefined;
  if (host) {
    if (!host.addController) fail('watch()', `the owner "${host}" is no golymer or Lit element. Pass one.`);
    host.addController(watcher);
  } else if (heldWatches) heldWatches.push(watcher);
  else {
    watcher.start();
    checks.watched?.(getter, !!watcher.deps);
  }
  return () => {
    host?.removeController(watcher);
    watcher.isStopped = true;
    watcher.dispose();
  };
}
