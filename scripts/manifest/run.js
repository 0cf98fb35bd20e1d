// Writes custom-elements.json and elements/index.ts. With --check it only tells whether they are current.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { filesIn, root } from '../project.js';
import { generateIndex, generateManifest } from './generate.js';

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

const tagFiles = filesIn('elements', /^elements\/(dom|md)-[^/]+\.ts$/);
const tags = tagFiles.map((path) => basename(path, '.ts'));
const manifest = generateManifest([...tagFiles, ...filesIn('spa', /^spa\/index\.ts$/)]);

for (const tag of tags) {
  const module = manifest.modules.find(({ path }) => path === `dist/elements/${tag}.js`);
  if (!module?.declarations.some(({ tagName }) => tagName === tag)) {
    fail(`elements/${tag}.ts exports no class for <${tag}>. Export the class, and pass it to define().`);
  }
}

update('elements/index.ts', generateIndex(tags));
update('custom-elements.json', `${JSON.stringify(manifest, null, 2)}\n`);
