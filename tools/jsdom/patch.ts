// eslint-disable-next-line @typescript-eslint/no-explicit-any -- It has to fit methods of every signature.
type Method = (this: any, ...args: any[]) => unknown;

/** Adds the members that an object lacks, so that a newer jsdom's own, or a test's mocks, win. */
export function fillIn<Target extends object>(target: Target, members: object & ThisType<Target>): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    const isPresent = target === globalThis ? Reflect.get(target, name) !== undefined : name in target;
    if (!isPresent) Object.defineProperty(target, name, descriptor);
  }
}

/** Replaces a method by one that is made from it. */
export function wrap<Target extends object, Name extends keyof Target>(
  target: Target,
  name: Name,
  make: (original: Target[Name]) => Method,
): void {
  Object.defineProperty(target, name, { value: make(target[name]), writable: true, configurable: true });
}

/** A property that stands for a boolean attribute. */
export function addFlag(prototype: Element, name: string): void {
  fillIn(prototype, {
    get [name](): boolean {
      return this.hasAttribute(name);
    },
    set [name](value: boolean) {
      this.toggleAttribute(name, !!value);
    },
  });
}

/** Hears an event that does not leave its shadow root, ahead of all listeners of the app. */
export function hearEverywhere(type: string, listener: (event: Event) => void): void {
  window.addEventListener(type, listener, true);
  wrap(
    Element.prototype,
    'attachShadow',
    (attachShadow) =>
      function (init: ShadowRootInit) {
        const root = attachShadow.call(this, init);
        root.addEventListener(type, listener, true);
        return root;
      },
  );
}

/** The elements that are shown inside a node, in order, through shadow roots and slots. */
export function shownInside(node: Element): Element[] {
  const assigned = node instanceof HTMLSlotElement ? node.assignedElements() : [];
  const children = assigned.length
    ? assigned
    : [...(node.shadowRoot ?? node).childNodes].filter((child) => child instanceof Element);
  return children.flatMap((child) => [child, ...shownInside(child)]);
}
