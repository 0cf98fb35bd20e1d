import {
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwn,
  is,
  isArray,
  isFunction,
  isObject,
  isPlain,
  type Callable,
  type Dictionary,
} from '../support/objects.js';
import { Source, invalidate, reader, runNumber, track } from './graph.js';
import { batch, flush } from './scheduler.js';

/** Stands for an object's list of keys, or for all the contents of an array, Map or Set. */
const CONTENTS = Symbol();

/** Finds an object's handler from the object or from its proxy. Null marks what must stay raw. */
const handlers = new WeakMap<object, Handler | null>();

/** One per observed object: its proxy, and a source for each key that something has read. */
class Handler<T extends object = object> implements ProxyHandler<T> {
  readonly sources = new Map<unknown, Source>();
  #proxy?: T;

  constructor(readonly raw: T) {}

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
    return reactive(descriptor.value);
  }

  follow(key: unknown): void {
    if (!reader) return;
    let source = this.sources.get(key);
    if (!source) this.sources.set(key, (source = this.createSource(key)));
    track(source);
  }

  protected createSource(key: unknown): Source;
  protected createSource(): Source {
    return new Source();
  }

  changed(key: unknown): void {
    invalidate(this.sources.get(key));
  }

  changedAll(): void {
    this.changed(CONTENTS);
    this.sources.forEach(invalidate);
  }

  get(raw: T, key: PropertyKey, receiver: unknown): unknown {
    this.follow(key);
    const value: unknown = Reflect.get(raw, key, receiver);
    if (!isObject(value)) return value;
    // A proxy must give the very value of a read-only property.
    return key === '__proto__' || getOwnPropertyDescriptor(raw, key)?.writable === false
      ? value
      : reactive(value);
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

  // An assignment ends here too, after any setter has run on the proxy.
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
    if (!this.sources.get(key)?.subs) this.sources.delete(key);
    flush();
    return done;
  }
}

/** Array methods that run on the raw array: far faster than through the proxy, and they notify once. */
const arrayMethods = new Map<PropertyKey, Callable>();

function addArrayMethods(
  names: string,
  call: (handler: ArrayHandler, method: Callable, args: unknown[]) => unknown,
): void {
  for (const name of names.split(' ')) {
    const method = ([] as unknown as Record<string, Callable>)[name];
    arrayMethods.set(name, function (this: unknown[], ...args) {
      const handler = handlers.get(this);
      return handler ? call(handler as ArrayHandler, method, args) : method.apply(this, args);
    });
  }
}

addArrayMethods('push', (handler, push, items) => {
  const { raw } = handler;
  let index = raw.length;
  const length = push.apply(raw, items.map(toRaw));
  while (index < raw.length) handler.changed(`${index++}`);
  handler.changed('length');
  handler.changed(CONTENTS);
  flush();
  return length;
});

addArrayMethods('pop shift unshift splice sort reverse fill copyWithin', (handler, method, args) =>
  batch(() => {
    const [compare] = args;
    if (method === [].sort && isFunction(compare))
      args = [(a: unknown, b: unknown) => compare(reactive(a), reactive(b))];
    const result = method.apply(handler.raw, args.map(toRaw));
    handler.changedAll();
    return method === [].splice ? (result as unknown[]).map(reactive) : reactive(result);
  }),
);

addArrayMethods('indexOf lastIndexOf includes', (handler, search, [wanted, ...rest]) => {
  const raw = toRaw(wanted);
  const proxy = handlers.get(raw as object)?.proxy;
  handler.follow(CONTENTS);
  // An array built by filter() or a spread holds proxies, perhaps beside raw objects.
  const items = proxy ? handler.raw.map((item) => (item === proxy ? raw : item)) : handler.raw;
  return search.call(items, raw, ...rest);
});

addArrayMethods('slice', (handler, slice, args) => {
  handler.follow(CONTENTS);
  return (slice.apply(handler.raw, args) as unknown[]).map(reactive);
});

class ArrayHandler extends Handler<unknown[]> {
  /** The run that follows the whole array, and so needs no link to each index. */
  #followedBy = 0;

  override follow(key: unknown): void {
    if (this.#followedBy !== runNumber) super.follow(key);
    if (key === CONTENTS) this.#followedBy = runNumber;
  }

  override get(raw: unknown[], key: PropertyKey, receiver: unknown): unknown {
    const method = arrayMethods.get(key);
    if (method) return method;
    if (key !== 'length' && key in Array.prototype) this.follow(CONTENTS);
    return super.get(raw, key, receiver);
  }
}

type Collection = Map<unknown, unknown>;

class CollectionHandler extends Handler<Collection> {
  // A key may be an object, which its source must not keep alive.
  protected override createSource(key: unknown): Source {
    return Object.assign(new Source(), { unwatched: () => this.sources.delete(key) });
  }

  override get(raw: Collection, name: PropertyKey): unknown {
    const member = (raw as unknown as Dictionary)[name];
    if (name === 'size') this.follow(CONTENTS);
    return isFunction(member) && name !== 'constructor'
      ? (...args: unknown[]) => this.#call(member, args)
      : member;
  }

  #call(method: Callable, [first, second]: unknown[]): unknown {
    const { raw, proxy } = this;
    const { name } = method;
    if (/^(get|set|add|delete|has$)/.test(name)) {
      const rawKey = toRaw(first);
      const proxyKey = handlers.get(rawKey as object)?.proxy;
      const key = proxyKey && raw.has(proxyKey) ? proxyKey : rawKey;
      const { size } = raw;
      const before = raw.get?.(key);
      const result = method.call(raw, key, toRaw(second));
      if (/^(get|has)/.test(name)) this.follow(rawKey);
      if (size !== raw.size || !is(toRaw(before), toRaw(raw.get?.(key)))) {
        this.changed(rawKey);
        this.changed(CONTENTS);
        flush();
      }
      return reactive(result);
    }
    if (name === 'clear') {
      raw.clear();
      this.changedAll();
      return flush();
    }
    this.follow(CONTENTS);
    if (name === 'forEach')
      return raw.forEach((value, key) =>
        (first as Callable).call(second, reactive(value), reactive(key), proxy),
      );
    if (!/^(keys|values|entries)$/.test(name)) return method.call(new Set(proxy), first);
    return (function* () {
      for (const item of method.call(raw) as Iterable<unknown[]>)
        yield name === 'entries' ? item.map(reactive) : reactive(item);
    })();
  }
}

function isCollection(value: object): value is Collection {
  const prototype: unknown = getPrototypeOf(value);
  return prototype === Map.prototype || prototype === Set.prototype;
}

/** The handler of a value that can be observed through a proxy. */
export function handlerOf(value: unknown): Handler | null | undefined {
  if (!isObject(value)) return;
  let handler = handlers.get(value);
  if (handler === undefined && !Object.isFrozen(value)) {
    if (isPlain(value)) handler = isArray(value) ? new ArrayHandler(value) : new Handler(value);
    else if (isCollection(value)) handler = new CollectionHandler(value);
    if (handler) handlers.set(value, handler);
  }
  return handler;
}

/** The one observed proxy of a plain object, array, Map or Set. Anything else is returned as it is. */
export function reactive<T>(value: T): T {
  return (handlerOf(value)?.proxy as T | undefined) ?? value;
}

/** The object behind a proxy. Reading it is not followed, and writing to it updates nothing. */
export function toRaw<T>(value: T): T {
  return (handlers.get(value as object)?.raw as T | undefined) ?? value;
}

/** Keeps an object from being observed, and returns it. */
export function markRaw<T extends object>(value: T): T {
  const raw = toRaw(value);
  handlers.set(raw, null);
  return raw;
}

/** Whether an object is a proxy, has one, or is marked raw. */
export function isAccountedFor(value: object): boolean {
  return handlers.has(value);
}
