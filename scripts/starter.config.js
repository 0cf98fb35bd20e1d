// The starter's own Vite configuration, with `golymer` taken from the source in this checkout.
import { join } from 'node:path';
import { mergeConfig } from 'vite';
import starter from '../starter/vite.config.ts';
import { root } from './project.js';
import { sourcePlugin } from './source-plugin.js';

export default mergeConfig(starter, {
  root: join(root, 'starter'),
  cacheDir: join(root, 'node_modules/.cache/starter'),
  server: { fs: { allow: [root] } },
  plugins: [sourcePlugin],
});
