import type TS from 'typescript';

/** The TypeScript in use: the project's own for the command, and the editor's for the plugin. */
export let ts: typeof TS;

export const INSTALL_TYPESCRIPT = 'npm install --save-dev typescript@6';

/** Older ones cannot be asked whether a type is assignable. TypeScript 7 has another API, and no plugins. */
export function isUsableVersion(version: string): boolean {
  const [major, minor] = version.split('.').map(Number);
  return major === 6 || (major === 5 && minor >= 4);
}

export function useTypeScript(module: typeof TS): void {
  ts = module;
}
