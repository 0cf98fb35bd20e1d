import { ReactiveElement } from '@lit/reactive-element';
import { defineProperty, type Dictionary } from '../support/objects.js';

/** While a class is being probed, the element that its base constructor returns in place of a new one. */
export const probing: { Class?: unknown; element?: ReactiveElement } = {};

let Blank: (new () => ReactiveElement) | undefined;

function createBlank(): ReactiveElement {
  if (!Blank) {
    // The suffix lets two copies of the library share a page.
    const tag = `golymer-probe-${Math.random().toString(36).slice(2)}`;
    Blank = class extends ReactiveElement {
      static formAssociated = true;
    };
    customElements.define(tag, Blank);
  }
  return new Blank();
}

/** What ReactiveElement adds to an instance on demand, in its development and production builds. */
const LIT_STATE = /^(_\$|__(controllers|defaultValues|reflecting))/;

/**
 * Runs a class's constructor on a throw-away element, and returns its fields with their defaults. The browser asks
 * for the observed attributes before it lets the class make an instance of its own.
 * @param isField Whether an accessor that the class has already stands for a field.
 */
export function probeFields(
  Class: new () => ReactiveElement,
  isField: (name: string) => boolean,
): Dictionary {
  const element = createBlank();
  const ignored = [...Object.keys(element), '$'];
  // With useDefineForClassFields off a field is assigned, and a setter such as that of "title" would swallow it.
  const catchAssignments: ProxyHandler<object> = {
    set(target, key: string, value: unknown, receiver: object) {
      if (!isField(key) && !(key in HTMLElement.prototype && !/^on/.test(key)))
        return Reflect.set(target, key, value, receiver);
      return !!defineProperty(receiver, key, { value, writable: true, enumerable: true, configurable: true });
    },
  };
  Object.setPrototypeOf(element, new Proxy(Object.create(Class.prototype) as object, catchAssignments));
  probing.Class = Class;
  probing.element = element;
  try {
    new Class();
  } finally {
    probing.Class = probing.element = undefined;
  }
  return Object.fromEntries(
    Object.entries(element).filter(([name]) => !ignored.includes(name) && !LIT_STATE.test(name)),
  );
}
