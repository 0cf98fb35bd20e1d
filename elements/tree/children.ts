import { markRaw, reactive, toRaw, type GolymerElement } from '../../core/index.js';
import { isList } from '../shared/choices/options.js';
import { reportMistake } from '../shared/messages.js';
import type { Absence } from './rows.js';

/** Gives an item's children, or a promise of them. `signal` aborts when they are no longer wanted. */
export type TreeSource<Item = unknown> = (
  item: Item,
  options: { signal: AbortSignal },
) => Iterable<Item> | PromiseLike<Iterable<Item>>;

interface Host<Item> extends Element, Pick<GolymerElement, 'emit'> {
  source: TreeSource<Item> | null;
}

export function presentItems<Item>(items: Iterable<Item>): Item[] {
  return [...items].filter((item) => item != null);
}

function ownChildren(item: unknown): unknown {
  return (item as { children?: unknown }).children;
}

/** The children of each item: its own, or those that were loaded for it. The item itself is never changed. */
export class Children<Item> {
  readonly #host: Host<Item>;
  /** Counts the changes of the weak map, which cannot be observed. */
  readonly #changes = reactive({ count: 0 });
  readonly #loads = new Map<object, AbortController>();
  #loaded = new WeakMap<object, Iterable<Item> | 'failed'>();

  constructor(host: Host<Item>) {
    this.#host = host;
    markRaw(this);
  }

  isParent(item: Item): boolean {
    const children = this.#find(item);
    if (Array.isArray(children)) return children.length > 0;
    return typeof children === 'string' || !children[Symbol.iterator]().next().done;
  }

  of(item: Item): Item[] | Absence {
    const children = this.#find(item);
    return typeof children === 'string' ? (children as Absence) : presentItems(children);
  }

  /** Asks for the children, unless that is under way. */
  async load(item: Item): Promise<void> {
    const key = toRaw(item) as object;
    if (this.#loads.has(key)) return;
    const controller = new AbortController();
    const { signal } = controller;
    this.#loads.set(key, controller);
    try {
      const children = await this.#ask(item, signal);
      if (!signal.aborted) this.#settle(key, children);
    } catch (error) {
      if (signal.aborted) return;
      this.#settle(key, 'failed');
      this.#host.emit('source-error', { error, item });
    }
  }

  /** Drops what was loaded for an item, or for all. Rows that are open then load again. */
  forget(item?: Item): void {
    if (item === undefined) {
      this.stop();
      this.#loaded = new WeakMap();
    } else {
      const key = toRaw(item) as object;
      this.#loads.get(key)?.abort();
      this.#loads.delete(key);
      this.#loaded.delete(key);
    }
    this.#changes.count++;
  }

  forgetFailure(item: Item): void {
    if (this.#loaded.get(toRaw(item) as object) === 'failed') this.forget(item);
  }

  stop(): void {
    for (const controller of this.#loads.values()) controller.abort();
    this.#loads.clear();
  }

  #find(item: Item): Iterable<Item> | Absence {
    const own = ownChildren(item);
    if (isList(own)) return own as Iterable<Item>;
    if (own !== true && typeof own !== 'function') return [];
    void this.#changes.count;
    return this.#loaded.get(toRaw(item) as object) ?? 'loading';
  }

  async #ask(item: Item, signal: AbortSignal): Promise<Iterable<Item>> {
    const own = ownChildren(item);
    const source: unknown = typeof own === 'function' ? own : this.#host.source;
    if (typeof source !== 'function') {
      this.#fail('an item has children: true, but source is not a function. Give (item) => children.');
    }
    const answer: unknown = await source.call(item, item, { signal });
    signal.throwIfAborted();
    if (!isList(answer)) this.#fail(`"${String(answer)}" was given as children. Return an array of items.`);
    return reactive(Array.isArray(answer) ? answer : [...answer]) as Item[];
  }

  #fail(problem: string): never {
    reportMistake(this.#host, problem);
    throw new TypeError(problem);
  }

  #settle(key: object, children: Iterable<Item> | 'failed'): void {
    this.#loads.delete(key);
    this.#loaded.set(key, children);
    this.#changes.count++;
  }
}
