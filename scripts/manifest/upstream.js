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

function sourceWithoutComments(module) {
  return readFileSync(join(folder, module), 'utf8').replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, '');
}

function slotsIn(module) {
  return [...sourceWithoutComments(module).matchAll(/<slot\b([^>]*)>/g)].map(([, attributes]) => ({
    name: attributes.match(/\bname="([\w-]+)"/)?.[1] ?? '',
  }));
}

function partsIn(module) {
  const source = sourceWithoutComments(module);
  const names = [...source.matchAll(/\b(?:part="|exportparts="[\w-]+: )([\w-]+)"/g)].map(([, name]) => name);
  // A chip's remove button is drawn by a function in another module.
  if (source.includes('renderRemoveButton(')) names.push('trailing-focus-ring');
  return names.map((name) => ({ name }));
}

/** The text from `start` to the bracket that closes the one open there. */
function untilClosed(text, start) {
  let end = start;
  for (let depth = 1; depth > 0; end++) depth += { '(': 1, ')': -1 }[text[end]] ?? 0;
  return text.slice(start, end - 1);
}

/** The component tokens that a class's styles read. The theme's own tokens appear as their defaults. */
function customPropertiesOf(Class) {
  const css = Class.elementStyles.map(({ cssText }) => cssText).join('');
  const found = [...css.matchAll(/var\((--md-(?!sys-|ref-)[\w-]+)/g)].map(
    ({ 0: opening, 1: name, index }) => ({
      name,
      default: untilClosed(css, index + opening.length).replace(/^,\s*/, '') || undefined,
    }),
  );
  return uniqueByName(found).sort((a, b) => (a.name < b.name ? -1 : 1));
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
    cssParts: uniqueByName(chain.flatMap(({ module }) => partsIn(module))),
    cssProperties: customPropertiesOf(Class),
    field(fieldName) {
      const options = Class.elementProperties.get(fieldName);
      const initial = inherited('members').find(({ name }) => name === fieldName)?.default;
      if (!options || options.attribute === false) return { initial };
      const attribute = typeof options.attribute === 'string' ? options.attribute : fieldName.toLowerCase();
      return { initial, attribute, reflects: options.reflect };
    },
  };
}
