// Node's module hooks behind import-source.js.
import { readFile } from 'node:fs/promises';
import { transform } from 'esbuild';

const isSource = (url = '') => url.endsWith('.ts') && !url.includes('/node_modules/');

/** The source imports its neighbours by the names that they have once built. */
export function resolve(specifier, context, next) {
  const isNeighbour = isSource(context.parentURL) && specifier.startsWith('.');
  return next(isNeighbour ? specifier.replace(/\.js$/, '.ts') : specifier, context);
}

export async function load(url, context, next) {
  if (!isSource(url)) return next(url, context);
  const options = { loader: 'ts', target: 'es2022', sourcefile: url, sourcemap: 'inline' };
  const { code } = await transform(await readFile(new URL(url), 'utf8'), options);
  return { format: 'module', source: code, shortCircuit: true };
}
