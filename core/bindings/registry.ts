import type { Context } from '../plan/scope.js';

/** A scoped registry, under the standard's name and the polyfill's. */
interface ScopedRoot {
  customElementRegistry?: CustomElementRegistry | null;
  customElements?: CustomElementRegistry;
}

/** Where the tags of a host's template are defined. */
export function registryOf({ host, isModel }: Context): CustomElementRegistry {
  const root = isModel ? undefined : (host as { renderRoot?: ScopedRoot }).renderRoot;
  return root?.customElements ?? root?.customElementRegistry ?? customElements;
}
