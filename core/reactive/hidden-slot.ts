import { isObject } from '../support/objects.js';

/** As a base class, it makes a subclass put its private fields on an object that exists already. */
class Lender {
  constructor(object: object) {
    return object;
  }
}

/**
 * A WeakMap that keeps a value in a private field of its key where it can. Nothing else can see the field,
 * and the garbage collector takes far less time over it than over thousands of weak entries.
 */
export class HiddenSlot extends Lender {
  #value: unknown;

  static #others?: WeakMap<object, unknown>;

  static get(key: unknown): unknown {
    if (isObject(key)) return #value in key ? key.#value : HiddenSlot.#others?.get(key);
  }

  static set(key: object, value: unknown): void {
    if (#value in key) key.#value = value;
    else {
      try {
        new HiddenSlot(key).#value = value;
      } catch {
        // Some engines give a sealed object no private field.
        (HiddenSlot.#others ??= new WeakMap()).set(key, value);
      }
    }
  }
}
