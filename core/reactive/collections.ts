import { getPrototypeOf, is, isFunction, type Callable, type Dictionary } from '../support/objects.js';
import type { Source } from './graph.js';
import { CONTENTS, Handler, handlers } from './objects.js';
import { toRaw } from './proxy.js';
import { flush } from './scheduler.js';

type Collection = Map<unknown, unknown>;

export class CollectionHandler extends Handler<Collection> {
  constructor(raw: Collection) {
    super(raw, 0);
  }

  // A key may be an object, which its source must not keep alive.
  protected override addSource(key: unknown): Source {
    return Object.assign(super.addSource(key), { unwatched: () => this.sources!.delete(key) });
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
    const wrap = (member: unknown): unknown => this.wrap(member);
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
      return wrap(result);
    }
    if (name === 'clear') {
      if (!raw.size) return;
      raw.clear();
      this.changedAll();
      return flush();
    }
    this.follow(CONTENTS);
    if (name === 'forEach')
      return raw.forEach((value, key) => (first as Callable).call(second, wrap(value), wrap(key), proxy));
    if (!/^(keys|values|entries)$/.test(name)) return method.call(new Set(proxy), first);
    return (function* () {
      for (const item of method.call(raw) as Iterable<unknown[]>)
        yield name === 'entries' ? item.map(wrap) : wrap(item);
    })();
  }
}

export function isCollection(value: object): value is Collection {
  const prototype: unknown = getPrototypeOf(value);
  return prototype === Map.prototype || prototype === Set.prototype;
}
