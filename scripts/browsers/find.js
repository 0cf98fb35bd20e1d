import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The paths at which programs with these names would be found, in order of preference. */
export function onPath(names, env = process.env) {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name)));
}

export function isFile(path) {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** On Linux a browser's file may be a stub that only asks for a snap, or may lack a library, so ask it. */
export function starts(path, env = process.env) {
  if (!isFile(path)) return false;
  return (
    process.platform !== 'linux' || spawnSync(path, ['--version'], { env, timeout: 60_000 }).status === 0
  );
}

/** The path in an environment variable. A wrong one is an error: falling back would hide the typo. */
export function fromVariable(name, env = process.env) {
  const path = env[name];
  if (path && !isFile(path)) {
    throw new Error(
      `${name} is "${path}", which is not a file. Set it to the browser's program, or unset it.`,
    );
  }
  return path || undefined;
}
