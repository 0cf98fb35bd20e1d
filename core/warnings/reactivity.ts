import { stateOf } from '../element/golymer-element.js';
import { Subscriber } from '../reactive/graph.js';
import { handlerOf, toRaw } from '../reactive/proxy.js';
import type { Checks } from '../support/checks.js';
import { labelOf } from '../support/errors.js';
import { hasOwn, isFunction, isObject, isPlain, type Dictionary } from '../support/objects.js';
import { warn } from './warn.js';

/** The element whose constructor may still be running. */
let newest: HTMLElement | undefined;
/** The text of each getter that a constructor gives to `watch`. */
const constructorGetters = new Set<string>();

/** A store or a computed value is followed, whatever holds it. */
function isFollowable(value: unknown): boolean {
  if (!isObject(value)) return isFunction(value);
  return toRaw(value) !== value || value instanceof Subscriber || (!isPlain(value) && !!handlerOf(value));
}

/** A field that a getter reads although it is not reactive yet. */
function findEarlyField(element: HTMLElement, getter: () => unknown): string | undefined {
  const { cells } = stateOf(element)!;
  return [...String(getter).matchAll(/\bthis\.([\w$]+)/g)]
    .map(([, name]) => name)
    .find(
      (name) =>
        hasOwn(cells, name) &&
        hasOwn(element, name) &&
        !isFollowable((element as unknown as Dictionary)[name]),
    );
}

/** Reactive code that would never run again. */
export const reactivityChecks: Checks = {
  constructed(element) {
    if (!newest) queueMicrotask(() => (newest = undefined));
    newest = element;
  },

  probed(getters) {
    for (const getter of getters) constructorGetters.add(getter);
  },

  watched(getter, followsAnything) {
    if (!constructorGetters.has(`${getter}`)) return;
    const element = newest && !stateOf(newest)!.isLive ? newest : undefined;
    if (element && (findEarlyField(element, getter) || (!followsAnything && /\bthis\b/.test(`${getter}`)))) {
      warn(
        labelOf(element),
        `watch(${getter}) follows no field, as fields turn reactive after the constructor. Pass { owner: this }.`,
      );
    }
  },

  observed(instance) {
    if (!Object.isSealed(instance) || !Object.keys(instance).length) return;
    warn(
      instance.constructor?.name ?? 'reactive()',
      'a sealed instance cannot be observed, so changes to it show nowhere. Leave Object.seal out, or freeze it.',
    );
  },
};
