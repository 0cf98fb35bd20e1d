// Runs in Node.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';

const importStatement = /^import\s[^;]*?'([^']+)';\n/gm;

/** A demo's text, with the files that it imports by a relative path written into it. */
export function wholeDemo(path: string): string {
  const imports = new Set<string>();
  const bodies = new Map<string, string>();
  function add(file: string): void {
    if (bodies.has(file)) return;
    const body = readFileSync(file, 'utf8').replace(importStatement, (statement, specifier: string) => {
      if (specifier.startsWith('.')) add(join(dirname(file), specifier.replace(/\.js$/, '.ts')));
      else imports.add(statement);
      return '';
    });
    bodies.set(file, body.trim());
  }
  add(path);
  return `${[[...imports].join('').trim(), ...bodies.values()].join('\n\n').trim()}\n`;
}

/** Makes a demo that is imported with `?raw` one file, so that it works when pasted. */
export const wholeDemos: Plugin = {
  name: 'whole-demos',
  enforce: 'pre',
  load(id) {
    const path = id.match(/^(.+\/stories\/.+\.ts)\?raw$/)?.[1];
    return path && `export default ${JSON.stringify(wholeDemo(path))}`;
  },
};
