import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { packSelf, readManifest } from './own-package.js';

/** What a folder may hold and still count as empty. */
const harmless = new Set(['.git', '.DS_Store', 'Thumbs.db']);
/** What running the starter in place leaves behind. */
const generated = new Set(['node_modules', 'dist', 'package-lock.json']);

function checkUnused(folder: string): void {
  let names: string[];
  try {
    names = fs.readdirSync(resolve(folder)).filter((name) => !harmless.has(name));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return;
    const problem = code === 'ENOTDIR' ? 'a file is in the way' : message;
    throw new Error(`cannot use "${folder}": ${problem}. Choose another folder.`, { cause: error });
  }
  if (names.length) {
    throw new Error(`"${folder}" already has files, such as "${names[0]}". Choose a new or empty folder.`);
  }
}

/** The nearest name to the folder's that npm accepts for a package. */
function packageName(folder: string): string {
  const plain = basename(resolve(folder))
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase();
  const name = (plain.match(/[a-z0-9]+/g) ?? []).join('-').slice(0, 214);
  return name && name !== 'golymer' ? name : 'golymer-app';
}

function assemble(app: string, starter: string, name: string, tarball: string): void {
  for (const entry of fs.readdirSync(starter)) {
    if (!generated.has(entry)) fs.cpSync(join(starter, entry), join(app, entry), { recursive: true });
  }
  // npm leaves .gitignore files out of packages, so the starter cannot carry one.
  fs.writeFileSync(join(app, '.gitignore'), 'node_modules/\ndist/\n*.log\n*.local\n');

  // A version would name whatever the registry has, and a path to this copy would break with npx's cache.
  const vendored = `vendor/${basename(tarball)}`;
  fs.cpSync(tarball, join(app, vendored));
  const manifest = readManifest(app);
  manifest.name = name;
  manifest.dependencies.golymer = `file:${vendored}`;
  fs.writeFileSync(join(app, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}

function copyInto(folder: string, app: string): void {
  try {
    fs.mkdirSync(resolve(folder), { recursive: true });
    for (const entry of fs.readdirSync(app)) {
      fs.cpSync(join(app, entry), join(folder, entry), { recursive: true, force: false, errorOnExist: true });
    }
  } catch (error) {
    throw new Error(`cannot write to "${folder}": ${(error as Error).message}. Choose another folder.`, {
      cause: error,
    });
  }
}

/** Makes a copy of the starter in `folder`. It is put together elsewhere first, so a failed step leaves no half app. */
export function createApp(folder: string, packageRoot: string): void {
  checkUnused(folder);
  const scratch = fs.mkdtempSync(join(tmpdir(), 'golymer-new-'));
  try {
    const app = join(scratch, 'app');
    const tarball = packSelf(packageRoot, join(scratch, 'package'));
    assemble(app, join(packageRoot, 'starter'), packageName(folder), tarball);
    copyInto(folder, app);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
