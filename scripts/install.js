// Runs before `npm start` and `npm test`, so it may import nothing that has to be installed.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, root } from './project.js';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`golymer needs Node 20.19 or later, and this is ${process.version}. Please update Node.`);
  process.exit(1);
}

const { dependencies, devDependencies } = readJson(join(root, 'package.json'));
const locked = readJson(join(root, 'package-lock.json')).packages;

function isInstalled(name) {
  const path = join(root, 'node_modules', name, 'package.json');
  return existsSync(path) && readJson(path).version === locked[`node_modules/${name}`]?.version;
}

// npm writes this file last, so an interrupted install lacks it.
const finished = existsSync(join(root, 'node_modules/.package-lock.json'));

if (!finished || !Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.log('Installing dependencies…');
  // No dependency needs its install script, and neither command needs our own build.
  const command = `npm ${finished ? 'install' : 'ci'} --include=dev --ignore-scripts --no-audit --no-fund`;
  if (spawnSync(command, { cwd: root, shell: true, stdio: 'inherit' }).status !== 0) {
    console.error(`"${command}" failed. Check the connection to the npm registry, and try again.`);
    process.exit(1);
  }
}
