import { createRequire } from 'node:module';
import { join } from 'node:path';
import type TS from 'typescript';
import { INSTALL_TYPESCRIPT, isUsableVersion, useTypeScript } from '../shared/typescript.js';

/** Takes the TypeScript of the project in a folder, or else the one beside golymer. Gives the problem, if any. */
export function loadTypeScript(folder: string): string | undefined {
  for (const require of [createRequire(join(folder, 'package.json')), createRequire(import.meta.url)]) {
    let version: string;
    try {
      ({ version } = require('typescript/package.json') as { version: string });
    } catch {
      continue;
    }
    if (!isUsableVersion(version))
      return `it needs TypeScript 5.4 to 6, and this project has ${version}. Run: ${INSTALL_TYPESCRIPT}`;
    return void useTypeScript(require('typescript') as typeof TS);
  }
  return `it needs TypeScript, which is not installed. Run: ${INSTALL_TYPESCRIPT}`;
}
