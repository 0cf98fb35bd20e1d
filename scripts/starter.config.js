// The starter's own Vite configuration, with `golymer` taken from the source in this checkout.
import { join } from 'node:path';
import { mergeConfig } from 'vite';
import starter from '../starter/vite.config.ts';
import { root, sourceOf } from './project.js';

export default mergeConfig(starter, {
  root: join(root, 'starter'),
  cacheDir: join(root, 'node_modules/.cache/starter'),
  server: { fs: { allow: [root] } },
  plugins: [
    {
      name: 'golymer-source',
      enforce: 'pre',
      resolveId: (specifier) => sourceOf(specifier) && join(root, sourceOf(specifier)),
    },
  ],
});
