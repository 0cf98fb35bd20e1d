import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalizePath } from 'vite';

function findPackage(folder: string): string {
  return existsSync(join(folder, 'package.json')) ? folder : findPackage(dirname(folder));
}

/** Where golymer is: in node_modules, or in a checkout that the app links to. */
export const packageRoot = normalizePath(findPackage(dirname(fileURLToPath(import.meta.url))));

/** A module's file as its author wrote it. Undefined for a module that a plugin has made up. */
export function readSource(id: string): string | undefined {
  try {
    return readFileSync(id, 'utf8');
  } catch {
    return undefined;
  }
}

export function isKitFile(id: string): boolean {
  return ['dist', 'core', 'elements', 'spa'].some((folder) => id.startsWith(`${packageRoot}/${folder}/`));
}

export function isAppFile(id: string): boolean {
  return !id.startsWith('\0') && !id.includes('/node_modules/') && !isKitFile(id);
}
