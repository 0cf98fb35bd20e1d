import type { ReactiveController } from '@lit/reactive-element';

/** The key under which a golymer element keeps its state. */
export const STATE = Symbol();

/** What this stage needs of an element's state. */
export interface Owner {
  /** Makes the element's fields reactive, if they are not yet. */
  adoptFields(): void;
  /** Tells a controller of each connection, once the template is stamped, and of each removal. */
  addController(controller: ReactiveController): void;
  removeController(controller: ReactiveController): void;
}

export interface MaybeOwned {
  [STATE]?: Owner;
}

/** Lit controllers. They change their state in several steps, and then ask their host for an update. */
export const controllers = new WeakSet<object>();
