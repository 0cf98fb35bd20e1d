import { relative, resolve } from 'node:path';
import { createApp } from './create-app.js';

/** A path as one word for the shell. */
function quoted(path: string): string {
  if (/^[\w./][\w./-]*$/.test(path)) return path;
  if (process.platform === 'win32') return `"${path}"`;
  return `'${path.replace(/^-/, './-').replaceAll("'", `'\\''`)}'`;
}

/** `golymer new`: makes the app and says how to start it. Gives the exit status. */
export function newApp(folder: string, packageRoot: string): number {
  try {
    createApp(folder, packageRoot);
  } catch (error) {
    console.error(`golymer: ${(error as Error).message}`);
    return 1;
  }
  const steps = [...(relative('.', folder) ? [`cd ${quoted(folder)}`] : []), 'npm install', 'npm run dev'];
  console.log(`Created ${resolve(folder)}. To start it:\n\n${steps.map((step) => `  ${step}\n`).join('')}`);
  return 0;
}
