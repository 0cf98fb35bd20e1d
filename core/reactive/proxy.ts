// The handlers import this module in turn, to wrap nested values. Other modules import only this one.
import { getPrototypeOf, isArray, isObject, isPlain, membersOf } from '../support/objects.js';
import { ArrayHandler } from './arrays.js';
import { admitClass } from './classes.js';
import { CollectionHandler, isCollection } from './collections.js';
import { reader } from './graph.js';
import { InstanceHandler } from './instances.js';
import { Handler, handlers } from './objects.js';

/**
 * The handler of a value that can be observed.
 * @param isWanted Observing changes a class instance, so that waits until something follows it or asks for it.
 */
export function handlerOf(value: unknown, isWanted?: boolean): Handler | null | undefined {
  if (!isObject(value)) return;
  let handler = handlers.get(value);
  if (handler === undefined && (Object.isExtensible(value) || !Object.isFrozen(value))) {
    if (isPlain(value)) handler = isArray(value) ? new ArrayHandler(value) : new Handler(value);
    else if (isCollection(value)) handler = new CollectionHandler(value);
    else if ((isWanted || reader) && admitClass(getPrototypeOf(value))) handler = new InstanceHandler(value);
    if (handler) handlers.set(value, handler);
  }
  return handler;
}

/** A value as a field or a proxy hands it out. */
export function observed<T>(value: T): T {
  return (handlerOf(value)?.proxy as T | undefined) ?? value;
}

/** Observes a class instance that a binding or a computed value has come upon. Nothing else is changed. */
export function reach<T>(value: T): T {
  if (reader && isObject(value) && !isPlain(toRaw(value))) observed(value);
  return value;
}

/** Other code may hold the instances inside a model already, so they are all observed now. */
function observeModel(root: Handler): void {
  const found = new Set([root]);
  for (const holder of found) {
    for (const member of membersOf(holder.raw)) {
      const handler = handlerOf(member, true);
      if (handler && !handler.isModel) found.add(handler);
    }
    holder.isModel = true;
  }
}

/**
 * The one observed proxy of a plain object, array, Map or Set. An instance of a program's own class is observed in
 * place, at any depth. It is returned as it is, like any other value.
 */
export function reactive<T>(value: T): T {
  const handler = handlerOf(value, true);
  if (handler instanceof InstanceHandler && !handler.isModel) {
    handler.expectNewKeys();
    observeModel(handler);
  }
  return observed(value);
}

/** The object behind a proxy. Reading it is not followed, and writing to it updates nothing. */
export function toRaw<T>(value: T): T {
  return (handlers.get(value)?.raw as T | undefined) ?? value;
}

/** Keeps an object from being observed, and returns it. Given a class's prototype, it does so for all instances. */
export function markRaw<T extends object>(value: T): T {
  const raw = toRaw(value);
  handlers.set(raw, null);
  return raw;
}
