import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export const packageRoot = fileURLToPath(new URL('..', import.meta.url));
export const manifest = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'));

function run(command, cwd) {
  // On Windows npm is a batch file, which needs a shell. No command has the user's text in it.
  const { status, stdout, stderr, error } = spawnSync(command, { cwd, shell: true, encoding: 'utf8' });
  if (status !== 0)
    throw new Error(`"${command}" failed, so nothing was created.\n${error ?? stdout + stderr}`);
}

/** A checkout's dist/ may be stale or missing. An installed package has no scripts/, and is built already. */
function buildIfCheckout() {
  if (!existsSync(join(packageRoot, 'scripts/build.js'))) return;
  console.log(`Building golymer in ${relative('.', packageRoot) || 'this folder'}…`);
  run('node scripts/install.js && npm run build', packageRoot);
}

/** Packs the golymer that is running, in the empty folder `stage`, and gives the path of the tarball. */
export function packSelf(stage) {
  buildIfCheckout();
  const shipped = new Set(manifest.files.map((pattern) => pattern.split('/')[0]));
  for (const name of readdirSync(packageRoot)) {
    if (!shipped.has(name) && !/^(readme|licen[sc]e)/i.test(name)) continue;
    const filter = (path) => basename(path) !== 'node_modules';
    cpSync(join(packageRoot, name), join(stage, name), { recursive: true, filter });
  }
  // npm 10 runs `prepare` even when told to ignore scripts, and what that needs is not in the package.
  const packed = { ...manifest, scripts: undefined, devDependencies: undefined };
  writeFileSync(join(stage, 'package.json'), `${JSON.stringify(packed, null, 2)}\n`);
  // Both flags override what the user's npm settings may say.
  run('npm pack --silent --pack-destination=. --dry-run=false', stage);
  return join(
    stage,
    readdirSync(stage).find((name) => name.endsWith('.tgz')),
  );
}
