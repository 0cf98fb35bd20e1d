// A #private name belongs to one evaluation of its class, so an edited method could not reach the members of
// older instances. The plugin turns each name into a symbol that all versions share.
import { cached, defineProperty, hasOwn } from '../support/objects.js';

const symbols = new Map<string, symbol>();

export function privateKey(file: string, owner: string, name: string): symbol {
  return cached(symbols, `${file} ${owner}${name}`, () => Symbol(name));
}

const values = new Map<symbol, WeakMap<object, unknown>>();

export function createPrivate(instance: object, key: symbol, value: unknown): void {
  values.get(key)!.set(instance, value);
}

/** Keeps the values off the instances, where copying, freezing or observing would meet them. */
export function declarePrivate(prototype: object, key: symbol): void {
  if (hasOwn(prototype, key)) return;
  const known = cached(values, key, () => new WeakMap());
  const valuesOf = (instance: object): WeakMap<object, unknown> => {
    if (known.has(instance)) return known;
    throw new TypeError(`Cannot use the private member ${key.description} of an object that lacks it.`);
  };
  defineProperty(prototype, key, {
    get(this: object) {
      return valuesOf(this).get(this);
    },
    set(this: object, value: unknown) {
      valuesOf(this).set(this, value);
    },
    configurable: true,
  });
}
