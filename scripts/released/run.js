// Adds today's exports and tags to the list of what is released. With --check it only tells what has gone.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { readJson, root, tagFiles } from '../project.js';
import { extended, format, losses } from './list.js';
import { entryPoints, exportedNames, tagNames } from './surface.js';

const { check, list } = parseArgs({
  options: {
    check: { type: 'boolean' },
    list: { type: 'string', default: join(root, 'scripts/released/released.json') },
  },
}).values;

const released = readJson(list);
const today = {
  ...exportedNames(entryPoints(readJson(join(root, 'package.json')), tagFiles()), root),
  ...tagNames(readJson(join(root, 'custom-elements.json'))),
};

if (!check) writeFileSync(list, format(extended(released, today)));

const lost = losses(released, today);
if (lost.length) {
  console.error(
    `${lost.join('\n')}\nPrograms rely on what is released. Put it back, under its old name too.`,
  );
  process.exitCode = 1;
}
