import './install.js';
import { register } from 'node:module';

register('./typescript-hooks.js', import.meta.url);

/** Imports a TypeScript module of this checkout into Node, with no build. `path` is from the root. */
export function importSource(path) {
  return import(new URL(`../${path}`, import.meta.url).href);
}
