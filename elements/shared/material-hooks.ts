import type { CSSResult, ReactiveElement } from '@lit/reactive-element';

export type Changes = ReadonlyMap<PropertyKey, unknown>;

interface Renderable<E> {
  updated(this: E, changes: Changes): void;
}

/**
 * Calls `hook` after each render of a Material Web element. Its tags are registered on import and cannot be
 * redefined, and only a change of the prototype also reaches the elements that exist already.
 */
export function afterRender<E extends ReactiveElement>(
  Class: { prototype: E },
  hook: (element: E, changes: Changes) => void,
): void {
  const prototype = Class.prototype as unknown as Renderable<E>;
  const { updated } = prototype;
  prototype.updated = function (changes) {
    updated.call(this, changes);
    hook(this, changes);
  };
}

/** Like `afterRender`, once for each element. */
export function afterFirstRender<E extends ReactiveElement>(
  Class: { prototype: E },
  hook: (element: E) => void,
): void {
  const seen = new WeakSet<E>();
  afterRender(Class, (element) => {
    if (seen.has(element)) return;
    seen.add(element);
    hook(element);
  });
}

/** Returns a function that runs `task` when a parent and its children have rendered, once for many calls. */
export function onceSettled<E extends Element>(task: (parent: E) => void): (parent: E) => Promise<void> {
  const waiting = new WeakSet<E>();
  const rendering = (parent: E): Promise<unknown>[] =>
    ([parent, ...parent.children] as Partial<ReactiveElement>[]).flatMap((element) =>
      element.isConnected && element.isUpdatePending ? element.updateComplete! : [],
    );
  return async (parent) => {
    if (waiting.has(parent)) return;
    waiting.add(parent);
    await (parent as Partial<ReactiveElement>).updateComplete;
    await Promise.allSettled(rendering(parent));
    waiting.delete(parent);
    task(parent);
  };
}

/** Calls `hook` after each assignment to a property of a Material Web element, even one that changes nothing. */
export function afterSet<E extends ReactiveElement>(
  Class: { prototype: E },
  name: keyof E,
  hook: (element: E) => void,
): void {
  const base = Object.getPrototypeOf(Class.prototype) as E;
  Object.defineProperty(Class.prototype, name, {
    configurable: true,
    get(this: E): unknown {
      return Reflect.get(base, name, this);
    },
    set(this: E, value: unknown): void {
      Reflect.set(base, name, value, this);
      hook(this);
    },
  });
}

/** Adds a sheet after the own styles of a Material Web element that has been connected. */
export function addStyles(element: ReactiveElement, { styleSheet }: CSSResult): void {
  const root = element.shadowRoot!;
  const sheets = root.adoptedStyleSheets ?? [];
  // A sheet can be shared only within its own document.
  if (!styleSheet || root.ownerDocument !== document || sheets.includes(styleSheet)) return;
  root.adoptedStyleSheets = [...sheets, styleSheet];
}
