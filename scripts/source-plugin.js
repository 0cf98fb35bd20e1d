import { join } from 'node:path';
import { root, sourceOf } from './project.js';

/** A Vite plugin that takes `golymer` from the source in this checkout. */
export const sourcePlugin = {
  name: 'golymer-source',
  enforce: 'pre',
  resolveId(specifier) {
    const path = sourceOf(specifier);
    return path && join(root, path);
  },
};
