// @material/web's manifest keeps attributes on internal classes and leaves out those of mixins, so
// attributes are read from the classes themselves, which load in Node.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { readJson } from '../project.js';

const require = createRequire(import.meta.url);
const folder = dirname(require.resolve('@material/web/package.json'));
const { modules } = readJson(join(folder, 'custom-elements.json'));

function chainOf({ module, name }) {
  const found = modules
    .find(({ path }) => path === module)
    ?.declarations?.find((entry) => entry.name === name);
  if (!found) return [];
  return [{ ...found, module }, ...(found.superclass ? chainOf({ module, ...found.superclass }) : [])];
}

function uniqueByName(entries) {
  return entries.filter((entry, index) => entries.findIndex(({ name }) => name === entry.name) === index);
}

function slotsIn(module) {
  const source = readFileSync(join(folder, module), 'utf8').replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, '');
  return [...source.matchAll(/<slot\b([^>]*)>/g)].map(([, attributes]) => ({
    name: attributes.match(/\bname="([\w-]+)"/)?.[1] ?? '',
  }));
}

/** The module of @material/web that a declaration file describes, if it is one of theirs. */
export function upstreamModule(fileName) {
  return fileName.match(/\/@material\/web\/(.+)\.d\.ts$/)?.[1].concat('.js');
}

/** What a class of @material/web has, its bases included. */
export function describeUpstream(module, name) {
  const chain = chainOf({ module, name });
  const Class = require(join(folder, module))[name];
  Class.finalize();
  const inherited = (list) => uniqueByName(chain.flatMap((declaration) => declaration[list] ?? []));
  const { tagName, summary, description } = chain[0];
  return {
    tagName,
    description: summary ?? (description?.startsWith('TODO') ? undefined : description),
    events: inherited('events').map(({ name, type, description }) => ({
      name,
      type: { text: type?.text ?? 'Event' },
      description: description?.replace(/\s*--(bubbles|composed)/g, ''),
    })),
    slots: uniqueByName(chain.flatMap(({ module }) => slotsIn(module))),
    field(fieldName) {
      const options = Class.elementProperties.get(fieldName);
      const initial = inherited('members').find(({ name }) => name === fieldName)?.default;
      if (!options || options.attribute === false) return { initial };
      const attribute = typeof options.attribute === 'string' ? options.attribute : fieldName.toLowerCase();
      return { initial, attribute, reflects: options.reflect };
    },
  };
}
