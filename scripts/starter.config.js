// The starter's Vite configuration, with `golymer` and its plugin taken from the source in this checkout.
import { join } from 'node:path';
import { sampleApi } from '../starter/server/plugin.ts';
import golymer from '../tools/vite/index.ts';
import { root } from './project.js';
import { sourcePlugin } from './source-plugin.js';

export default {
  root: join(root, 'starter'),
  cacheDir: join(root, 'node_modules/.cache/starter'),
  server: { fs: { allow: [root] } },
  plugins: [sourcePlugin, golymer(), sampleApi()],
};
