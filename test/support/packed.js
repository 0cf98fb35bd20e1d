import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../../scripts/project.js';

const generated = new Set(['.git', 'dist', 'node_modules', 'storybook-static']);
const neverPacked = new Set(['.storybook', 'bench', 'stories', 'test']);

/** The files that can bear on the package, as sorted paths from the root. */
function sourcesIn(folder) {
  return fs
    .readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !generated.has(name) && !neverPacked.has(join(folder, name)))
    .flatMap((entry) =>
      entry.isDirectory() ? sourcesIn(join(folder, entry.name)) : join(folder, entry.name),
    )
    .sort();
}

/** Runs npm as from a new shell, and gives what it printed. It rejects, with the output, if npm fails. */
export async function npm(args, cwd) {
  try {
    return (await promisify(execFile)('npm', args, { cwd, env: shellEnv(), maxBuffer: 1e8 })).stdout;
  } catch (error) {
    throw new Error(`npm ${args.join(' ')} failed in ${cwd}:\n${error.stdout}${error.stderr}`, {
      cause: error,
    });
  }
}

/** The environment without the checkout's tools on the PATH, and with quick installs. */
export function shellEnv() {
  return {
    ...process.env,
    PATH: process.env.PATH.split(':')
      .filter((folder) => !folder.endsWith('node_modules/.bin'))
      .join(':'),
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_prefer_offline: 'true',
    npm_config_update_notifier: 'false',
  };
}

/**
 * The path of what `npm pack` makes of this checkout. Test files are separate processes, so they share it
 * through a cache that is named after the sources. `GOLYMER_TARBALL` names one to test instead.
 */
export async function packedTarball() {
  if (process.env.GOLYMER_TARBALL) return resolve(process.env.GOLYMER_TARBALL);

  const sources = sourcesIn('').map((path) => [path, fs.readFileSync(join(root, path))]);
  const hash = createHash('sha256');
  for (const [path, bytes] of sources) hash.update(`${path}\0`).update(bytes);
  const tarball = join(root, 'node_modules/.cache/packed', `golymer-${hash.digest('hex').slice(0, 16)}.tgz`);
  if (fs.existsSync(tarball)) return tarball;

  // Packing builds, so it happens in a copy, where it can neither use nor disturb the checkout's dist/.
  const copy = fs.mkdtempSync(join(tmpdir(), 'golymer-pack-'));
  try {
    for (const [path] of sources) fs.cpSync(join(root, path), join(copy, path));
    fs.symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'));
    const name = (await npm(['pack', '--silent'], copy)).trim().split('\n').at(-1);
    fs.mkdirSync(dirname(tarball), { recursive: true });
    fs.copyFileSync(join(copy, name), tarball);
  } finally {
    fs.rmSync(copy, { recursive: true, force: true });
  }
  return tarball;
}
