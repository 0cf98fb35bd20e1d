import {
  getOwnPropertyDescriptor,
  hasOwn,
  is,
  isArray,
  isObject,
  type Dictionary,
} from '../support/objects.js';
import { Source, invalidate, reader, track } from './graph.js';
import { HiddenSlot } from './hidden-slot.js';
import { handlerOf, toRaw } from './proxy.js';
import { flush } from './scheduler.js';

/** Stands for an object's list of keys, or for all the contents of an array, Map or Set. */
export const CONTENTS = Symbol();

/** Finds an object's handler from the object or from its proxy. Null marks what must stay raw. */
export const handlers = HiddenSlot as {
  get(key: unknown): Handler | null | undefined;
  set(key: object, handler: Handler | null): void;
};

/** The source of one key. An object's first few form a list, which takes far less memory than a Map. */
class ListedSource extends Source {
  declare readonly key: unknown;
  declare readonly next?: ListedSource;

  constructor(key: unknown, next?: ListedSource) {
    super();
    this.key = key;
    this.next = next;
  }
}

/** One per observed object: its proxy, and a source for each key that something has read. */
export class Handler<T extends object = object> implements ProxyHandler<T> {
  /** Whether it is part of a class instance that was given to `reactive`, in which all instances are observed. */
  isModel = false;
  #proxy?: T;
  #listed?: ListedSource;
  /** The sources that the list has no room for. */
  protected sources?: Map<unknown, Source>;

  /** @param room How many more sources the list takes. */
  constructor(
    readonly raw: T,
    private room = 6,
  ) {}

  /** Made on demand: most rows of a list are only ever read by their bindings, which need none. */
  get proxy(): T {
    if (!this.#proxy) handlers.set((this.#proxy = new Proxy(this.raw, this)), this);
    return this.#proxy;
  }

  /** The same as `proxy[key]`. */
  read(key: string): unknown {
    const descriptor = getOwnPropertyDescriptor(this.raw, key);
    if (!descriptor?.writable) return (this.proxy as Dictionary)[key];
    this.follow(key);
    return this.wrap(descriptor.value);
  }

  /** One of the object's members, as it is handed out. */
  wrap(member: unknown): unknown {
    const handler = handlerOf(member, this.isModel);
    if (!handler) return member;
    handler.isModel ||= this.isModel;
    return handler.proxy;
  }

  #sourceOf(key: unknown): Source | undefined {
    let source = this.#listed;
    while (source && source.key !== key) source = source.next;
    return source ?? this.sources?.get(key);
  }

  follow(key: unknown): void {
    if (reader) track(this.#sourceOf(key) ?? this.addSource(key));
  }

  protected addSource(key: unknown): Source {
    if (this.room) {
      this.room--;
      return (this.#listed = new ListedSource(key, this.#listed));
    }
    const source = new Source();
    (this.sources ??= new Map()).set(key, source);
    return source;
  }

  changed(key: unknown): void {
    invalidate(this.#sourceOf(key));
  }

  changedAll(): void {
    this.changed(CONTENTS);
    for (let source = this.#listed; source; source = source.next) invalidate(source);
    this.sources?.forEach(invalidate);
  }

  /** Of a class instance: it has been given a new property. */
  added?(key: PropertyKey): void;

  get(raw: T, key: PropertyKey, receiver: unknown): unknown {
    this.follow(key);
    const value: unknown = Reflect.get(raw, key, receiver);
    if (!isObject(value)) return value;
    // A proxy must give the very value of a read-only property.
    return key === '__proto__' || getOwnPropertyDescriptor(raw, key)?.writable === false
      ? value
      : this.wrap(value);
  }

  /** A plain overwrite is done here, which spares it two more traps. */
  set(raw: T, key: PropertyKey, value: unknown, receiver: unknown): boolean {
    const before = getOwnPropertyDescriptor(raw, key);
    if (!before?.writable || receiver !== this.#proxy || key === 'length')
      return Reflect.set(raw, key, value, receiver);
    if (!is(toRaw(before.value), ((raw as Dictionary)[key] = toRaw(value)))) {
      this.changed(key);
      if (isArray(raw)) this.changed(CONTENTS);
      flush();
    }
    return true;
  }

  has(raw: T, key: PropertyKey): boolean {
    this.follow(key);
    return key in raw;
  }

  getOwnPropertyDescriptor(raw: T, key: PropertyKey): PropertyDescriptor | undefined {
    this.follow(CONTENTS);
    return getOwnPropertyDescriptor(raw, key);
  }

  ownKeys(raw: T): (string | symbol)[] {
    this.follow(CONTENTS);
    return Reflect.ownKeys(raw);
  }

  // Any other assignment ends here too, after any setter has run on the proxy.
  defineProperty(raw: T, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    const before = getOwnPropertyDescriptor(raw, key);
    const { length } = raw as unknown[];
    if (descriptor.value && (descriptor.writable ?? before?.writable))
      descriptor.value = toRaw(descriptor.value);
    const done = Reflect.defineProperty(raw, key, descriptor);
    if (done && !(before && is(toRaw(before.value), toRaw((raw as Dictionary)[key])))) {
      this.changed(key);
      if (!before || isArray(raw)) this.changed(CONTENTS);
      if (isArray(raw) && raw.length !== length) {
        if (raw.length < length) this.changedAll();
        else this.changed('length');
      }
      flush();
    }
    return done;
  }

  deleteProperty(raw: T, key: PropertyKey): boolean {
    if (!hasOwn(raw, key)) return true;
    const done = Reflect.deleteProperty(raw, key);
    this.changed(key);
    this.changed(CONTENTS);
    if (!this.sources?.get(key)?.subs) this.sources?.delete(key);
    flush();
    return done;
  }
}
