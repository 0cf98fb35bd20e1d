import { reactive } from 'golymer';

/** A media query that bindings can follow. */
export function media(query: string): { readonly matches: boolean } {
  const list = matchMedia(query);
  const state = reactive({ matches: list.matches });
  list.addEventListener('change', () => (state.matches = list.matches));
  return state;
}
