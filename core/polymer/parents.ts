import { groupOf } from '../bindings/groups.js';
import type { FieldCell } from '../element/field-cell.js';
import { cached, isObject } from '../support/objects.js';
import { toRaw } from '../reactive/proxy.js';
import { Relay } from './relay.js';

const relays = new WeakMap<FieldCell, Relay>();

function createRelay({ owner: { element }, field, label }: FieldCell): Relay {
  const relay = new Relay(label, field.name, ([path, value]) =>
    element.dispatchEvent(
      new CustomEvent(field.event!, { detail: { path: field.name + path, value: toRaw(value) } }),
    ),
  );
  groupOf(element).add(relay);
  return relay;
}

/** Carries changes inside an object between a golymer child and the Polymer parent that has bound it. */
export function followForParent(cell: FieldCell): void {
  const { value, field, owner } = cell;
  // Polymer puts this on every node that has a binding.
  if (!('__dataHost' in owner.element) || !field.event || !(isObject(value) || relays.has(cell))) return;
  const relay = cached(relays, cell, () => createRelay(cell));
  // After a change inside an object, Polymer assigns that object again.
  if (relay.follow(value)) relay.findUnseenChanges();
}
