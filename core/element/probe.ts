import { ReactiveElement } from '@lit/reactive-element';
import { holdWatches, type HeldWatch } from '../reactive/watch.js';
import { checks } from '../support/checks.js';
import { defineProperty, type Dictionary } from '../support/objects.js';

/** While a class is being probed, the element that its base constructor returns in place of a new one. */
export const probing: { Class?: unknown; element?: ReactiveElement } = {};

let Blank: (new () => ReactiveElement) | undefined;
let blankPrototype: object;

function createBlank(prototype: object): ReactiveElement {
  if (!Blank) {
    // The suffix lets two copies of the library share a page.
    const tag = `golymer-probe-${Math.random().toString(36).slice(2)}`;
    Blank = class extends ReactiveElement {
      static formAssociated = true;

      // Lit's constructor calls this, and then the initialisers that decorators gave to the element's class.
      override requestUpdate(): void {
        Object.setPrototypeOf(this, blankPrototype);
      }
    };
    customElements.define(tag, Blank);
  }
  blankPrototype = prototype;
  return new Blank();
}

/** What ReactiveElement adds to an instance on demand, in its development and production builds. */
const LIT_STATE = /^(_\$|__(controllers|defaultValues|reflecting))/;

function construct(
  Class: new () => ReactiveElement,
  prototype: object,
): [fields: Dictionary, watches: HeldWatch[]] {
  let fields!: Dictionary;
  const watches = holdWatches(() => {
    const element = createBlank(prototype);
    const ignored = [...Object.keys(element), '$'];
    probing.Class = Class;
    probing.element = element;
    try {
      new Class();
    } finally {
      probing.Class = probing.element = undefined;
    }
    fields = Object.fromEntries(
      Object.entries(element).filter(([name]) => !ignored.includes(name) && !LIT_STATE.test(name)),
    );
    // A standard decorator keeps the value behind its accessor.
    for (const [name, { useDefault }] of (Class as unknown as typeof ReactiveElement).elementProperties)
      if (useDefault) fields[name] ??= (element as unknown as Dictionary)[name];
  });
  return [fields, watches];
}

/**
 * Runs a class's constructor on a throw-away element, and returns its fields with their defaults. The browser asks
 * for the observed attributes before it lets the class make an instance of its own.
 * @param isField Whether an accessor that the class has already stands for a field.
 */
export function probeFields(
  Class: new () => ReactiveElement,
  isField: (name: string) => boolean,
): Dictionary {
  // With useDefineForClassFields off a field is assigned, and a setter such as that of "title" would swallow it.
  const prototype = new Proxy(Object.create(Class.prototype) as object, {
    set(target, key: string, value: unknown, receiver: object) {
      if (!isField(key) && !(key in HTMLElement.prototype && !/^on/.test(key)))
        return Reflect.set(target, key, value, receiver);
      return !!defineProperty(receiver, key, { value, writable: true, enumerable: true, configurable: true });
    },
  });
  const [fields, watches] = construct(Class, prototype);
  if (watches.length) {
    // A watch that a second instance does not ask for belongs to something shared, such as a store made on first use.
    const repeated = construct(Class, prototype)[1].map(({ source }) => source);
    checks.probed?.(repeated);
    for (const watch of watches) if (!repeated.includes(watch.source)) watch.start();
  }
  return fields;
}
