import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../../scripts/project.js';
import { packedTarball } from '../../support/packed.js';

/**
 * A project with the packed golymer in its node_modules, which lasts as long as the process. TypeScript is a
 * copy, since tsserver looks for plugins beside itself. The other packages are links to the checkout's.
 */
export async function installedProject() {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'golymer-check-')));
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  const modules = join(folder, 'node_modules');
  fs.mkdirSync(join(modules, 'golymer'), { recursive: true });
  execFileSync('tar', [
    '-xzf',
    await packedTarball(),
    '-C',
    join(modules, 'golymer'),
    '--strip-components=1',
  ]);
  for (const name of fs.readdirSync(join(root, 'node_modules')).filter((entry) => !entry.startsWith('.'))) {
    const paths = [join(root, 'node_modules', name), join(modules, name)];
    if (name === 'typescript') fs.cpSync(...paths, { recursive: true });
    else fs.symlinkSync(...paths);
  }
  fs.writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  return folder;
}

export function writeFiles(folder, files) {
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files))
    fs.writeFileSync(join(folder, name), typeof text === 'string' ? text : JSON.stringify(text));
  return folder;
}
