import { Effect } from '../reactive/effect.js';
import { DIRTY } from '../reactive/graph.js';
import { handlerOf, toRaw } from '../reactive/proxy.js';
import { flush } from '../reactive/scheduler.js';
import { is, isArray, isObject, type Dictionary } from '../support/objects.js';

/** A change inside a value, as Polymer describes one. The path starts with a dot. */
export type Change = [path: string, value: unknown];

type Copy = Dictionary | unknown[];

function copyOf(object: object): Copy {
  return isArray(object) ? [...(object as unknown[])] : { ...object };
}

function changedKeys(before: Copy, after: Copy): string[] {
  const [a, b] = [before, after] as Dictionary[];
  return Object.keys({ ...a, ...b }).filter((key) => !is(toRaw(a[key]), toRaw(b[key])));
}

/** All that differs between two versions of an array, as one splice. */
function spliceChanges(path: string, object: object, before: unknown[], after: unknown[]): Change[] {
  const shared = Math.min(before.length, after.length);
  let index = 0;
  let tail = 0;
  while (index < shared && is(before[index], after[index])) index++;
  while (index + tail < shared && is(before.at(-1 - tail), after.at(-1 - tail))) tail++;
  const removed = before.slice(index, before.length - tail);
  const addedCount = after.length - tail - index;
  if (!removed.length && !addedCount) return [];
  return [
    [`${path}.splices`, { indexSplices: [{ index, removed, addedCount, object, type: 'splice' }] }],
    [`${path}.length`, after.length],
  ];
}

/** Follows all that is inside one value, and reports each change by its path, as Polymer needs. */
export class Relay extends Effect {
  #value: unknown;
  /** What each object in the value held when it was last read. */
  #copies = new Map<object, Copy>();
  #mutes = 0;

  constructor(
    readonly label: string,
    readonly source: string,
    private report: (change: Change) => void,
  ) {
    super();
  }

  /** Starts over with a value. Says whether it is the one that it had. */
  follow(value: unknown): boolean {
    if (value === this.#value) return true;
    this.#value = value;
    this.#copies.clear();
    this.flags = DIRTY;
    this.run();
    return false;
  }

  /** Reports nothing of what `action` changes, as Polymer makes that change and knows of it. */
  muted<T>(action: () => T): T {
    this.#mutes++;
    try {
      return action();
    } finally {
      this.#mutes--;
    }
  }

  /** Tells golymer of what Polymer has changed in the original objects, where no proxy saw it. */
  findUnseenChanges(): void {
    for (const [object, copy] of this.#copies) {
      const current = copyOf(toRaw(object));
      if (changedKeys(copy, current).length || copy.length !== current.length) {
        this.#copies.set(
          object,
          isArray(current) ? current.map((item) => handlerOf(item)?.proxy ?? item) : current,
        );
        handlerOf(object)?.changedAll();
      }
    }
    flush();
  }

  protected read(): Change[] {
    const before = this.#copies;
    const copies = (this.#copies = new Map());
    const changes: Change[] = [];
    const found: [path: string, value: unknown][] = [['', this.#value]];
    for (const [path, object] of found) {
      if (!isObject(object) || copies.has(object) || handlerOf(object)?.proxy !== object) continue;
      const copy = copyOf(object);
      const old = before.get(object);
      copies.set(object, copy);
      if (isArray(old)) changes.push(...spliceChanges(path, object, old, copy as unknown[]));
      else if (old)
        for (const key of changedKeys(old, copy)) changes.push([`${path}.${key}`, (copy as Dictionary)[key]]);
      for (const [key, member] of Object.entries(copy)) found.push([`${path}.${key}`, member]);
    }
    return changes;
  }

  protected commit(changes: Change[]): void {
    if (!this.#mutes) changes.forEach(this.report);
  }
}
