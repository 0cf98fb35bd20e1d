import { STATE } from '../reactive/instances.js';
import { reactive } from '../reactive/proxy.js';
import { defineProperty, findDescriptor } from '../support/objects.js';
import type { FieldCell } from './field-cell.js';

/** Prototypes and the throw-away instance have no state. */
interface Stateful {
  [STATE]?: { cells: Record<string, FieldCell | undefined> };
}

const fieldGetters = new WeakSet<object>();

export function isFieldAccessor(prototype: object, name: string): boolean {
  return fieldGetters.has(findDescriptor(prototype, name)?.get as object);
}

/** @param keepsStorage The class has an accessor of its own, which reports changes through `requestUpdate`. */
export function installAccessor(prototype: object, name: string, keepsStorage: boolean): void {
  if (isFieldAccessor(prototype, name)) return;
  const storage = keepsStorage ? findDescriptor(prototype, name) : undefined;
  function get(this: Stateful): unknown {
    const value = this[STATE]?.cells[name]?.read();
    return storage?.get ? reactive(storage.get.call(this)) : value;
  }
  function set(this: Stateful, value: unknown): void {
    this[STATE]?.cells[name]?.write(value);
  }
  fieldGetters.add(get);
  defineProperty(prototype, name, {
    get,
    set: storage?.get ? storage.set : set,
    configurable: true,
    enumerable: true,
  });
}
