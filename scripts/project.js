import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

/** The files below a folder of the project whose path matches, sorted, as paths from the root. */
export function filesIn(folder, pattern) {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true })
    .map((path) => `${folder}/${path.replaceAll(sep, '/')}`)
    .filter((path) => pattern.test(path) && !path.includes('/node_modules/'))
    .sort();
}

/** The source file of each tag that has a module of its own, as a path from the root, in the order of the tags. */
export function tagFiles() {
  const paths = filesIn('elements', /^elements\/[^/]+\/(dom|md)-[^/]+\.ts$/);
  const byTag = new Map(paths.map((path) => [basename(path, '.ts'), path]));
  return new Map([...byTag.keys()].sort().map((tag) => [tag, byTag.get(tag)]));
}

/** The source file behind an import of the package by name in development, as a path from the root. */
export function sourceOf(specifier) {
  if (specifier === 'golymer') return 'core/development.ts';
  if (specifier === 'golymer/polymer.js') return 'core/polymer.ts';
  if (specifier === 'golymer/vite/client') return 'core/hot/client.ts';
  if (specifier === 'golymer/fonts.css') return 'elements/fonts.css';
  if (/^golymer\/(elements|spa)$/.test(specifier)) return `${specifier.slice('golymer/'.length)}/index.ts`;
  const tag = specifier.match(/^golymer\/elements\/(.+)\.js$/)?.[1];
  return tag && tagFiles().get(tag);
}
