export type Dictionary = Record<PropertyKey, unknown>;
export type Callable = (...args: unknown[]) => unknown;

export const { is, hasOwn, defineProperty, getOwnPropertyDescriptor, getPrototypeOf } = Object;
export const { isArray } = Array;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isFunction(value: unknown): value is Callable {
  return typeof value === 'function';
}

/** Whether an object is an array or an object literal, as opposed to an instance of some class. */
export function isPlain(value: object): boolean {
  const prototype: unknown = getPrototypeOf(value);
  // Another origin's window hides its prototype too.
  return prototype
    ? prototype === Object.prototype || prototype === Array.prototype
    : (value as Window).window !== value;
}

/** The values that an object, array, Map or Set holds. */
export function membersOf(value: object): Iterable<unknown> {
  return value instanceof Map || value instanceof Set ? value.values() : Object.values(value);
}

/** The descriptor that a property access would use, own or inherited. */
export function findDescriptor(object: object | null, key: PropertyKey): PropertyDescriptor | undefined {
  return object
    ? (getOwnPropertyDescriptor(object, key) ?? findDescriptor(getPrototypeOf(object), key))
    : undefined;
}

/** The names that an element or its prototype adds to those of every HTML element. */
export function memberNames(object: object | null): string[] {
  return object && object !== HTMLElement.prototype
    ? [...Object.getOwnPropertyNames(object), ...memberNames(getPrototypeOf(object))]
    : [];
}

interface Cache<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

export function cached<K, V>(cache: Cache<K, V>, key: K, create: () => V): V {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = create()));
  return value;
}
