import { checks } from '../support/checks.js';
import { defineProperty, getOwnPropertyDescriptor, is, type Dictionary } from '../support/objects.js';
import { beforeNextRead } from './graph.js';
import { CONTENTS, Handler } from './objects.js';
import { controllers } from './owners.js';
import { toRaw } from './proxy.js';
import { flush } from './scheduler.js';

/** Observes a class instance in place: accessors take over its data properties, so identity and #private state hold. */
export class InstanceHandler extends Handler {
  /** Its constructor may still be running, and a class field is defined without any notice. */
  #mayGrow = false;
  /** Of a Lit controller: the keys that paths name. Its other keys are its own business until a microtask later. */
  readonly #shownKeys?: Set<PropertyKey>;

  constructor(instance: object) {
    super(instance);
    if (controllers.has(instance)) this.#shownKeys = new Set();
    for (const key of Object.getOwnPropertyNames(instance)) this.#observeKey(key);
    checks.observed?.(instance);
  }

  /** Whoever gets the whole instance may go on to list its keys. */
  override get proxy(): object {
    if (this.#mayGrow) this.#findNewKeys();
    this.follow(CONTENTS);
    return this.raw;
  }

  override read(key: string): unknown {
    if (this.#mayGrow) this.#findNewKeys();
    this.#shownKeys?.add(key);
    return (this.raw as Dictionary)[key];
  }

  override added(key: PropertyKey): void {
    if (!this.#observeKey(key)) return;
    this.changed(key);
    this.changed(CONTENTS);
    flush();
  }

  /** For a constructor that calls `reactive(this)`: the fields of subclasses are yet to come. */
  expectNewKeys(): void {
    this.#mayGrow = true;
    beforeNextRead.push(() => this.#findNewKeys());
    queueMicrotask(() => {
      this.#mayGrow = false;
      beforeNextRead.pop()?.();
      this.#findNewKeys();
    });
  }

  #findNewKeys(): void {
    for (const key of Object.getOwnPropertyNames(this.raw)) this.added(key);
  }

  #isShown(key: PropertyKey): boolean {
    return this.#shownKeys?.has(key) ?? true;
  }

  #observeKey(key: PropertyKey): boolean {
    const descriptor = getOwnPropertyDescriptor(this.raw, key);
    if (!descriptor?.writable || !descriptor.configurable) return false;
    let value: unknown = descriptor.value;
    return !!defineProperty(this.raw, key, {
      get: () => {
        this.follow(key);
        return this.#isShown(key) ? this.wrap(value) : value;
      },
      set: (next: unknown) => {
        if (is(toRaw(value), toRaw(next))) return;
        value = next;
        this.changed(key);
        if (this.#isShown(key)) flush();
        else queueMicrotask(flush);
      },
    });
  }
}
