import {
  cached,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwn,
  type Callable,
} from '../support/objects.js';
import { CONTENTS, handlers } from './objects.js';
import { batch } from './scheduler.js';

const CHANGING_METHOD = /^(set|add|delete|clear|push|pop|(un)?shift|splice|sort|reverse|fill|copyWithin)$/;

/**
 * Ends the prototype chain of an observed class, where the reads and writes of keys that an instance lacks arrive.
 * So do the inherited methods of a subclass of Map, Set or Array.
 */
const missingKeys: ProxyHandler<object> = {
  get(base, key, instance: object) {
    const member: unknown = Reflect.get(base, key, instance);
    const handler = handlers.get(instance);
    if (!handler) return member;
    const isCollection = Symbol.iterator in base;
    handler.follow(isCollection ? CONTENTS : key);
    if (!isCollection || !member || !CHANGING_METHOD.test(String(key))) return member;
    return (...args: unknown[]) =>
      batch(() => {
        handler.changed(CONTENTS);
        return (member as Callable).apply(instance, args);
      });
  },
  set(base, key, value, instance: object) {
    return Reflect.set(base, key, value, instance) && (handlers.get(instance)?.added?.(key), true);
  },
};

/** A simulated DOM has no native code, but its classes have the fixed tag of the real ones. */
function isBuiltIn(prototype: object): boolean {
  return (
    getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.writable === false ||
    (hasOwn(prototype, 'constructor') && /\[native code]\s*}$/.test(`${prototype.constructor}`))
  );
}

const verdicts = new WeakMap<object, boolean>();

/** Says whether the instances of a class can be observed in place, and if so makes the class ready for it. */
export function admitClass(prototype: object | null): boolean {
  if (!prototype) return false;
  return cached(verdicts, prototype, () => {
    const parent = getPrototypeOf(prototype) as object | null;
    // With no parent, this is the Object.prototype of another window.
    if (!parent) return true;
    if (isBuiltIn(prototype) || handlers.get(prototype) === null) return false;
    if (!isBuiltIn(parent)) return admitClass(parent);
    if ('nodeType' in parent || 'byteLength' in parent) return false;
    if (hasOwn(prototype, 'constructor'))
      Reflect.setPrototypeOf(prototype, new Proxy(Object.create(parent) as object, missingKeys));
    return true;
  });
}
