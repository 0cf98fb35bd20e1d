import { fail, guard } from '../support/errors.js';
import { is, isFunction, isObject } from '../support/objects.js';
import { Effect } from './effect.js';
import { toRaw } from './proxy.js';
import { flush, queueReaction, type Reaction } from './scheduler.js';

export interface WatchOptions {
  /** Also call back when anything inside the value changes. */
  deep?: boolean;
  /** Also call back now, with `oldValue` undefined. */
  immediate?: boolean;
}

function readDeeply(root: unknown): void {
  // A set visits what is added while it is iterated, so neither depth nor cycles need recursion.
  const found = new Set([root]);
  for (const value of found) {
    if (!isObject(value) || (value !== root && toRaw(value) === value)) continue;
    const members = value instanceof Map || value instanceof Set ? value.values() : Object.values(value);
    for (const member of members) found.add(member);
  }
}

class Watcher<T> extends Effect implements Reaction {
  readonly label = 'watch()';
  depth = 0;
  #started = false;
  #value: T | undefined;

  constructor(
    private getter: () => T,
    private callback: (newValue: T, oldValue: T | undefined) => unknown,
    private options: WatchOptions,
  ) {
    super();
    this.run();
    this.#started = true;
  }

  get source(): string {
    return String(this.getter);
  }

  override schedule(): void {
    queueReaction(this);
  }

  protected read(): T {
    const value = this.getter();
    if (this.options.deep) readDeeply(value);
    return value;
  }

  protected commit(value: T): void {
    const oldValue = this.#value;
    const { deep, immediate } = this.options;
    const due = this.#started ? !is(value, oldValue) || (deep && isObject(value)) : immediate;
    this.#started = true;
    this.#value = value;
    if (due) guard(this.label, this.source, () => this.callback(value, oldValue));
  }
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
  flush();
  return () => watcher.dispose();
}
