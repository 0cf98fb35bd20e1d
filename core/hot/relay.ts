import type { Callable } from '../support/objects.js';

/** A function that can be given new code, so that listeners and bound copies of it follow an edit. */
export class Relay {
  readonly stable: Callable;

  constructor(public latest: Callable) {
    this.stable = new Proxy(latest, {
      apply: (_first, self: unknown, args: unknown[]) => this.latest.apply(self, args),
      get: (_first, key) => (key === 'toString' ? () => String(this.latest) : Reflect.get(this.latest, key)),
    });
  }
}
