import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { filesIn, root, sourceOf } from '../project.js';

/** Tests import the package by name and get its TypeScript source. */
export const sourcePlugin = {
  name: 'golymer-source',
  resolveImport({ source, context }) {
    const path = sourceOf(source);
    if (path) return `/${path}`;
    if (source.startsWith('.') && source.endsWith('.js')) {
      const typescript = new URL(source, `http://localhost${context.path}`).pathname.replace(/\.js$/, '.ts');
      if (existsSync(join(root, typescript))) return typescript;
    }
  },
};

/** The default export of every `.plugin.js` file under test/. */
export function testPlugins() {
  return Promise.all(
    filesIn('test', /\.plugin\.js$/).map(
      async (path) => (await import(pathToFileURL(join(root, path)))).default,
    ),
  );
}

/**
 * Each test file opens a new page, which would ask again for hundreds of modules. A run starts with an
 * empty browser profile, so the browser may keep them, but for the source while it is being watched.
 */
export function browserCache({ watch }) {
  const lasting = watch ? /^\/node_modules\// : /^\/(node_modules|core|elements|spa|test\/support)\//;
  return async (context, next) => {
    await next();
    if (context.status === 200 && lasting.test(context.path)) {
      context.set('Cache-Control', 'max-age=3600, immutable');
    }
  };
}
