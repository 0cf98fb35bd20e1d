import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { packSelf, packageRoot } from './own-package.js';

/** What a folder may hold and still count as empty. */
const harmless = new Set(['.git', '.DS_Store', 'Thumbs.db']);
/** What running the starter in place leaves behind. */
const generated = new Set(['node_modules', 'dist', 'package-lock.json']);

function checkUnused(folder) {
  let names;
  try {
    names = fs.readdirSync(resolve(folder)).filter((name) => !harmless.has(name));
  } catch (error) {
    if (error.code === 'ENOENT') return;
    const problem = error.code === 'ENOTDIR' ? 'a file is in the way' : error.message;
    throw new Error(`cannot use "${folder}": ${problem}. Choose another folder.`, { cause: error });
  }
  if (names.length) {
    throw new Error(`"${folder}" already has files, such as "${names[0]}". Choose a new or empty folder.`);
  }
}

/** The nearest name to the folder's that npm accepts for a package. */
function packageName(folder) {
  const plain = basename(resolve(folder))
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase();
  const name = (plain.match(/[a-z0-9]+/g) ?? []).join('-').slice(0, 214);
  return name && name !== 'golymer' ? name : 'golymer-app';
}

function assemble(app, name, tarball) {
  const starter = join(packageRoot, 'starter');
  for (const entry of fs.readdirSync(starter)) {
    if (!generated.has(entry)) fs.cpSync(join(starter, entry), join(app, entry), { recursive: true });
  }
  // npm leaves .gitignore files out of packages, so the starter cannot carry one.
  fs.writeFileSync(join(app, '.gitignore'), 'node_modules/\ndist/\n*.log\n*.local\n');

  // A version would name whatever the registry has, and a path to this copy would break with npx's cache.
  const vendored = `vendor/${basename(tarball)}`;
  fs.cpSync(tarball, join(app, vendored));
  const manifest = JSON.parse(fs.readFileSync(join(app, 'package.json'), 'utf8'));
  manifest.name = name;
  manifest.dependencies.golymer = `file:${vendored}`;
  fs.writeFileSync(join(app, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}

function copyInto(folder, app) {
  try {
    fs.mkdirSync(resolve(folder), { recursive: true });
    for (const entry of fs.readdirSync(app)) {
      fs.cpSync(join(app, entry), join(folder, entry), { recursive: true, force: false, errorOnExist: true });
    }
  } catch (error) {
    throw new Error(`cannot write to "${folder}": ${error.message}. Choose another folder.`, {
      cause: error,
    });
  }
}

/** Makes a copy of the starter in `folder`. It is put together elsewhere first, so a failed step leaves no half app. */
export function createApp(folder) {
  checkUnused(folder);
  const scratch = fs.mkdtempSync(join(tmpdir(), 'golymer-new-'));
  try {
    const app = join(scratch, 'app');
    assemble(app, packageName(folder), packSelf(join(scratch, 'package')));
    copyInto(folder, app);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
