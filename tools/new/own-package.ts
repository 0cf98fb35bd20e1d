import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';

interface Manifest {
  name: string;
  version: string;
  files: string[];
  dependencies: Record<string, string>;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

function run(command: string, cwd: string): void {
  // On Windows npm is a batch file, which needs a shell. No command has the user's text in it.
  const { status, stdout, stderr, error } = spawnSync(command, { cwd, shell: true, encoding: 'utf8' });
  if (status !== 0)
    throw new Error(`"${command}" failed, so nothing was created.\n${error ?? stdout + stderr}`);
}

/** A checkout's dist/ may be stale or missing. An installed package has no scripts/, and is built already. */
function buildIfCheckout(packageRoot: string): void {
  if (!existsSync(join(packageRoot, 'scripts/build.js'))) return;
  console.log(`Building golymer in ${relative('.', packageRoot) || 'this folder'}…`);
  run('node scripts/install.js && npm run build', packageRoot);
}

/** Packs the golymer that is running, in the empty folder `stage`, and gives the path of the tarball. */
export function packSelf(packageRoot: string, stage: string): string {
  buildIfCheckout(packageRoot);
  const manifest = readManifest(packageRoot);
  const shipped = new Set(manifest.files.map((pattern) => pattern.split('/')[0]));
  for (const name of readdirSync(packageRoot)) {
    if (!shipped.has(name) && !/^(readme|licen[sc]e)/i.test(name)) continue;
    const filter = (path: string): boolean => basename(path) !== 'node_modules';
    cpSync(join(packageRoot, name), join(stage, name), { recursive: true, filter });
  }
  // npm 10 runs `prepare` even when told to ignore scripts, and what that needs is not in the package.
  const packed = { ...manifest, scripts: undefined, devDependencies: undefined };
  writeFileSync(join(stage, 'package.json'), `${JSON.stringify(packed, null, 2)}\n`);
  // Both flags override what the user's npm settings may say.
  run('npm pack --silent --pack-destination=. --dry-run=false', stage);
  return join(
    stage,
    readdirSync(stage).find((name) => name.endsWith('.tgz'))!,
  );
}
