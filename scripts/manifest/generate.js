import { join, relative } from 'node:path';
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

/** The manifest for these entry points, given as paths from `folder`. */
export function generateManifest(paths, folder = root) {
  const entries = new Map(paths.map((path) => [join(folder, path), `dist/${path.replace(/\.ts$/, '.js')}`]));
  const program = ts.createProgram([...entries.keys()], options);
  const plugins = [golymerPlugin(program, entries)];
  const modules = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !relative(root, file.fileName).startsWith('core'));
  const { schemaVersion, modules: described } = create({ modules, plugins });
  // The round trip drops what is undefined.
  return JSON.parse(JSON.stringify({ schemaVersion, modules: described }));
}

/** The source of elements/index.ts, for these tags. */
export function generateIndex(tags) {
  const lines = tags.map((tag) => `export * from './${tag}.js';\n`);
  return `// Written by \`npm run manifest\`: one line for each tag's file.\n${lines.join('')}`;
}
