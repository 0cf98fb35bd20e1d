// The starter's Vite configuration, with `golymer` and its plugin taken from the source in this checkout.
import { join } from 'node:path';
import { sampleApi } from '../starter/server/plugin.ts';
import golymer from '../tools/vite/index.ts';
import { root } from './project.js';
import { sourcePlugin } from './source-plugin.js';

/** As in an installed package, a build gets the core without its warnings. */
const productionCore = {
  name: 'golymer-production',
  apply: 'build',
  enforce: 'pre',
  resolveId: (specifier) => (specifier === 'golymer' ? join(root, 'core/index.ts') : undefined),
};

export default {
  root: join(root, 'starter'),
  cacheDir: join(root, 'node_modules/.cache/starter'),
  server: { fs: { allow: [root] } },
  plugins: [productionCore, sourcePlugin, golymer(), sampleApi()],
};
