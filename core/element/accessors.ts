import { ReactiveElement, type PropertyDeclaration } from '@lit/reactive-element';
import { STATE } from '../reactive/owners.js';
import { observed } from '../reactive/proxy.js';
import { defineProperty, findDescriptor, getOwnPropertyDescriptor } from '../support/objects.js';
import type { FieldCell } from './field-cell.js';

/** Prototypes and the throw-away instance have no state. */
interface Stateful {
  [STATE]?: { cells: Record<string, FieldCell | undefined> };
}

const fieldGetters = new WeakSet<object>();

export function isFieldAccessor(prototype: object, name: string): boolean {
  return fieldGetters.has(findDescriptor(prototype, name)?.get as object);
}

/** Lit makes every setter from one function, so they all have its text. */
function isLitSetter(setter: unknown): boolean {
  const Lit = ReactiveElement as unknown as { getPropertyDescriptor(name: string): PropertyDescriptor };
  return `${setter}` === `${Lit.getPropertyDescriptor('').set}`;
}

/** Whether the class or a decorator has given a field an accessor that does more than hold the value. */
function hasOwnStorage(prototype: object, name: string, declared?: PropertyDeclaration): boolean {
  const setter = (declared ? findDescriptor : getOwnPropertyDescriptor)(prototype, name)?.set;
  return (
    !!declared?.noAccessor ||
    !!(declared as { wrapped?: boolean } | undefined)?.wrapped ||
    (!!setter && !isLitSetter(setter))
  );
}

/** @param declared Lit's options for it. A declared property's own accessor reports changes through `requestUpdate`. */
export function installAccessor(prototype: object, name: string, declared?: PropertyDeclaration): void {
  if (isFieldAccessor(prototype, name)) return;
  const storage = hasOwnStorage(prototype, name, declared) ? findDescriptor(prototype, name) : undefined;
  function get(this: Stateful): unknown {
    const value = this[STATE]?.cells[name]?.read();
    return storage?.get ? observed(storage.get.call(this)) : value;
  }
  function set(this: Stateful, value: unknown): void {
    storage?.set?.call(this, value);
    this[STATE]?.cells[name]?.assign(storage?.get ? storage.get.call(this) : value);
  }
  fieldGetters.add(get);
  defineProperty(prototype, name, {
    get,
    set: declared && storage?.get ? storage.set : set,
    configurable: true,
    enumerable: true,
  });
}
