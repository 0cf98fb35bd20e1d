import { hasOwn, is, isFunction, type Callable } from '../support/objects.js';
import { runNumber } from './graph.js';
import { CONTENTS, Handler, handlers } from './objects.js';
import { toRaw } from './proxy.js';
import { batch, flush } from './scheduler.js';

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
  if (!items.length) return index;
  const length = push.apply(raw, items.map(toRaw));
  while (index < raw.length) handler.changed(`${index++}`);
  handler.changed('length');
  handler.changed(CONTENTS);
  flush();
  return length;
});

addArrayMethods('pop shift unshift splice', (handler, method, args) => {
  const { raw } = handler;
  const { length } = raw;
  const result = method.apply(raw, args.map(toRaw));
  const removed = method === [].splice ? (result as unknown[]).map(handler.wrap, handler) : undefined;
  if (raw.length !== length || removed?.length) handler.changedAll();
  flush();
  return removed ?? handler.wrap(result);
});

// Getters often sort in place. They must sort again after a change, and settle once the order is right.
addArrayMethods('sort reverse fill copyWithin', (handler, method, args) =>
  batch(() => {
    const { raw } = handler;
    const before = [...raw];
    const [compare] = args;
    if (method === [].sort) {
      handler.follow(CONTENTS);
      if (isFunction(compare)) args = [(a: unknown, b: unknown) => compare(handler.wrap(a), handler.wrap(b))];
    }
    method.apply(raw, args.map(toRaw));
    if (before.some((item, index) => !is(item, raw[index]))) handler.changedAll();
    return handler.proxy;
  }),
);

addArrayMethods('indexOf lastIndexOf includes', (handler, search, [wanted, ...rest]) => {
  const raw = toRaw(wanted);
  const proxy = handlers.get(raw)?.proxy;
  handler.follow(CONTENTS);
  // An array built by filter() or a spread holds proxies, perhaps beside raw objects.
  const holdsProxy = proxy && proxy !== raw && handler.raw.includes(proxy);
  const items = holdsProxy ? handler.raw.map((item) => (item === proxy ? raw : item)) : handler.raw;
  return search.call(items, raw, ...rest);
});

addArrayMethods('slice', (handler, slice, args) => {
  handler.follow(CONTENTS);
  return (slice.apply(handler.raw, args) as unknown[]).map(handler.wrap, handler);
});

export class ArrayHandler extends Handler<unknown[]> {
  /** The run that follows the whole array, and so needs no link to each index. */
  #followedBy = 0;

  override follow(key: unknown): void {
    if (this.#followedBy !== runNumber) super.follow(key);
    if (key === CONTENTS) this.#followedBy = runNumber;
  }

  override get(raw: unknown[], key: PropertyKey, receiver: unknown): unknown {
    if (key === 'length') {
      this.follow(key);
      return raw.length;
    }
    const method = arrayMethods.get(key);
    // A chart library may give an array methods of its own, to hear of changes.
    if (method && !hasOwn(raw, key)) return method;
    if (key in Array.prototype) this.follow(CONTENTS);
    return super.get(raw, key, receiver);
  }
}
