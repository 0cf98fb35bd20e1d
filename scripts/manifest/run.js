// Writes the files that list the tags. With --check it only tells whether they are current.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { readJson, root, tagFiles } from '../project.js';
import { generateIndex, generateManifest, generatePaths } from './generate.js';

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

function update(path, text) {
  const file = join(root, path);
  if (existsSync(file) && readFileSync(file, 'utf8').replaceAll('\r\n', '\n') === text) return;
  if (check) fail(`${path} is out of date. Run "npm run manifest" and commit the result.`);
  else writeFileSync(file, text);
}

const files = tagFiles();
const paths = [...files.values()];
const manifest = generateManifest([...paths, 'spa/index.ts']);

for (const [tag, file] of files) {
  const module = manifest.modules.find(({ path }) => path === `dist/elements/${tag}.js`);
  if (!module?.declarations.some(({ tagName }) => tagName === tag)) {
    fail(`${file} exports no class for <${tag}>. Export the class, and pass it to define().`);
  }
}

update('elements/index.ts', generateIndex(paths));
const tsconfig = readJson(join(root, 'tsconfig.json'));
tsconfig.compilerOptions.paths = generatePaths(paths);
update('tsconfig.json', `${JSON.stringify(tsconfig, null, 2)}\n`);
update('custom-elements.json', `${JSON.stringify(manifest, null, 2)}\n`);
