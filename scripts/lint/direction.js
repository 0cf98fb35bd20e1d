// Which file may import which. Paths are given from the root of the project.

/** The core is a pipeline: a stage may import the ones before it. */
const STAGES = ['support', 'reactive', 'syntax', 'expressions', 'plan', 'bindings', 'element'];

const TOOL_PACKAGES = /^(node:|@volar\/|(typescript|parse5|vite|magic-string|subset-font|jsdom)(\/|$))/;
const TAG_FILE = /^elements\/[^/]+\/(dom|md)-[^/]+\.ts$/;

function placeOf(path) {
  const [area, folder, rest] = path.split('/');
  return { path, area, folder: rest && folder };
}

function fromCore(from, to) {
  if (to.area !== 'core') return `The core knows nothing of ${to.area}/.`;
  if (from.folder === 'syntax' && to.path === 'core/support/dom.ts') return 'core/syntax/ uses no DOM.';
  const stage = STAGES.indexOf(from.folder);
  if (stage >= 0 && !STAGES.slice(0, stage + 1).includes(to.folder)) {
    return `core/${from.folder}/ may import only itself and earlier stages: ${STAGES.join(' → ')}.`;
  }
}

function intoCore(from, to) {
  if (['core/index.ts', 'core/support/dom.ts'].includes(to.path)) return;
  // These share the core's browser bundle. The others are in a second one, which would copy a module's state.
  const isBundledWithCore = from.area === 'spa' || from.folder === 'structural';
  if (!isBundledWithCore || to.folder !== 'support') return 'Import the core through core/index.ts.';
}

function fromElements(from, to) {
  if (to.area !== 'elements') return `elements/ knows nothing of ${to.area}/.`;
  if (to.folder === from.folder || to.folder === 'shared' || TAG_FILE.test(to.path)) return;
  return `Outside its component, import only a tag's file. Move what is shared to elements/shared/.`;
}

function fromSpa(from, to) {
  if (to.area !== 'spa' && !(to.folder === 'structural' && TAG_FILE.test(to.path))) {
    return 'spa/ may import only the core and the dom-* tags.';
  }
}

/** Why the file `fromPath` may not import the file `toPath`, if it may not. */
export function objectionToFile(fromPath, toPath) {
  const [from, to] = [placeOf(fromPath), placeOf(toPath)];
  if (from.area === 'tools') return;
  if (to.area === 'tools') return 'tools/ is for Node, and must not reach a browser bundle.';
  if (from.area === 'core') return fromCore(from, to);
  if (to.area === 'core') return intoCore(from, to);
  return from.area === 'spa' ? fromSpa(from, to) : fromElements(from, to);
}

/** Why the file `fromPath` may not import a package, if it may not. */
export function objectionToPackage(fromPath, specifier) {
  if (fromPath.startsWith('tools/')) return;
  if (TOOL_PACKAGES.test(specifier))
    return `${specifier} is for tools/, and must not reach a browser bundle.`;
  if (/^golymer(\/|$)/.test(specifier)) return 'Inside the package, import by relative path.';
  if (fromPath.startsWith('core/syntax/'))
    return 'core/syntax/ imports no package: the checker runs it in Node.';
}
