import { dirname, join, relative } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { root } from '../project.js';
import { golymerPlugin } from './plugin.js';

// The analyzer brings its own TypeScript, which may be older than the one tsconfig.json is written for.
const options = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  strict: true,
  types: [],
  paths: { golymer: [join(root, 'core/index.ts')] },
};

/** A tag's module is published without its component's folder. */
function publishedPath(path) {
  return `dist/${path.replace(/^elements\/[^/]+\//, 'elements/').replace(/\.ts$/, '.js')}`;
}

/** The manifest for these entry points, given as paths from `folder`. */
export function generateManifest(paths, folder = root) {
  const entries = new Map(paths.map((path) => [join(folder, path), publishedPath(path)]));
  const program = ts.createProgram([...entries.keys()], options);
  const plugins = [golymerPlugin(program, entries)];
  const modules = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !relative(root, file.fileName).startsWith('core'));
  const { schemaVersion, modules: described } = create({ modules, plugins });
  // The round trip drops what is undefined.
  return JSON.parse(JSON.stringify({ schemaVersion, modules: described }));
}

/** The source of elements/index.ts, for these files of tags. */
export function generateIndex(paths) {
  const lines = paths.map((path) => `export * from '${path.replace(/^elements(.*)\.ts$/, '.$1.js')}';\n`);
  return `// Written by \`npm run manifest\`: one line for each tag's file.\n${lines.join('')}`;
}

/** The `paths` of tsconfig.json. A pattern there takes one `*`, so it has to name each folder. */
export function generatePaths(tagPaths) {
  const folders = [...new Set(tagPaths.map(dirname))].sort();
  return {
    golymer: ['./core/index.ts'],
    'golymer/elements': ['./elements/index.ts'],
    'golymer/elements/*': folders.map((folder) => `./${folder}/*`),
    'golymer/spa': ['./spa/index.ts'],
  };
}
