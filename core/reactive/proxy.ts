// The handlers import this module in turn, to wrap nested values. Other modules import only this one.
import { isArray, isObject, isPlain } from '../support/objects.js';
import { ArrayHandler } from './arrays.js';
import { CollectionHandler, isCollection } from './collections.js';
import { Handler, handlers } from './objects.js';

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
  return handlers.get(value) !== undefined;
}
