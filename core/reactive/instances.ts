import { defineProperty, getOwnPropertyDescriptor, is, isPlain } from '../support/objects.js';
import { Source, track, trigger } from './graph.js';
import { isAccountedFor, reactive } from './proxy.js';

/** The key of the state of an object that makes its own properties reactive, once asked. */
export const STATE = Symbol();

/** Makes one data property of a class instance observable without a proxy, so identity and #private state hold. */
export function observeInPlace(object: object, key: string): void {
  if (isAccountedFor(object) || isPlain(object) || ArrayBuffer.isView(object)) return;
  if (object instanceof Node) return (object as { [STATE]?: { adoptFields(): void } })[STATE]?.adoptFields();
  const descriptor = getOwnPropertyDescriptor(object, key);
  if (!descriptor?.writable || !descriptor.configurable) return;
  const source = new Source();
  let value: unknown = descriptor.value;
  defineProperty(object, key, {
    get() {
      track(source);
      return reactive(value);
    },
    set(next: unknown) {
      if (is(reactive(value), reactive(next))) return;
      value = next;
      trigger(source);
    },
  });
}
