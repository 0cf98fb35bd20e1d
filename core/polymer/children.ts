import type { ValueBinding } from '../bindings/value.js';
import { cached, isObject, type Callable } from '../support/objects.js';
import { Relay } from './relay.js';

type PolymerElement = Element & { notifyPath?(path: string, value: unknown): void } & Record<
    string,
    Callable
  >;

const POLYMER_MUTATORS = ['set', 'push', 'pop', 'shift', 'unshift', 'splice'];

const relays = new WeakMap<ValueBinding, Relay>();

function createRelay(binding: ValueBinding, child: PolymerElement, property: string): Relay {
  const relay = new Relay(binding.label, binding.source, ([path, value]) =>
    child.notifyPath!(property + path, value),
  );
  binding.scope.members.push(relay);
  // These announce their own change, which the child's observers would otherwise hear twice.
  for (const name of POLYMER_MUTATORS) {
    const method = child[name];
    Object.defineProperty(child, name, {
      value: (...args: unknown[]) =>
        [args[0]].flat().join('.').split('.')[0] === property
          ? relay.muted(() => method.apply(child, args))
          : method.apply(child, args),
      configurable: true,
      writable: true,
    });
  }
  return relay;
}

/** Tells a Polymer child of changes inside the object that a golymer parent has bound to it. */
export function followForChild(binding: ValueBinding, value: unknown): void {
  const child = binding.node as PolymerElement;
  const { property } = binding.target;
  if (!property || !child.notifyPath || !(isObject(value) || relays.has(binding))) return;
  cached(relays, binding, () => createRelay(binding, child, property)).follow(value);
}
