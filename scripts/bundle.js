// The browser bundles, made from the modules in dist/. golymer-all.js takes the core from golymer.js, so a
// page has one core whichever of them it loads.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import * as reactiveElement from '@lit/reactive-element';
import { build } from 'esbuild';
import { filesIn, readJson, root } from './project.js';

const dist = join(root, 'dist');
const BASE = './golymer.js';
const LICENSES = 'golymer.licenses.txt';

const exportAll = (paths) => paths.map((path) => `export * from '${path}';\n`).join('');

/** Leaves to golymer.js the given modules, and the ReactiveElement that Material Web shares with the core. */
function takeFromBase(modules) {
  return {
    name: 'take-from-base',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
        const module = `./${relative(dist, join(resolveDir, path)).replaceAll(sep, '/')}`;
        return path === BASE || modules.includes(module) ? { path: BASE, external: true } : undefined;
      });
      onLoad({ filter: /@lit.reactive-element.reactive-element\.js$/ }, () => ({
        contents: `import { _lit } from '${BASE}'; export const { ${Object.keys(reactiveElement)} } = _lit;`,
      }));
    },
  };
}

/** Writes a bundle of `modules` with its types, and gives the paths of all that went into it. */
async function bundle(name, modules, { privateExports = '', plugins } = {}) {
  const { metafile } = await build({
    stdin: { contents: exportAll(modules) + privateExports, resolveDir: dist },
    absWorkingDir: root,
    outfile: join(dist, `${name}.js`),
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    define: { 'process.env.NODE_ENV': '"production"' },
    sourcemap: true,
    sourcesContent: false,
    legalComments: 'none',
    banner: { js: `/*! golymer, MIT. The licenses of the libraries inside are in ${LICENSES}. */` },
    metafile: true,
    plugins,
  });
  writeFileSync(join(dist, `${name}.d.ts`), exportAll(modules));
  return Object.keys(metafile.inputs);
}

function licenseOf(folder) {
  const { name, version, license } = readJson(join(folder, 'package.json'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[sc]e|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`== ${name} ${version} (${license})`, ...texts].join('\n\n');
}

function writeLicenses(inputs) {
  const folders = inputs.flatMap((path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  const licenses = [...new Set(folders)].sort().map((folder) => licenseOf(join(root, folder)));
  writeFileSync(join(dist, LICENSES), `${licenses.join('\n\n')}\n`);
}

export async function writeBundles() {
  const structural = filesIn('dist/elements/structural', /\/dom-[^/]+\.js$/);
  const base = ['./core/index.js', ...structural.map((path) => path.replace('dist', '.')), './spa/index.js'];
  writeLicenses([
    ...(await bundle('golymer', base, { privateExports: "export * as _lit from '@lit/reactive-element';" })),
    ...(await bundle('golymer-all', [BASE, './elements/index.js'], { plugins: [takeFromBase(base)] })),
  ]);
}
