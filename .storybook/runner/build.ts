// Runs in Node: builds the page in which the playground and the catalog check run a piece of source.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build as esbuild } from 'esbuild';
import { build as vite } from 'vite';
import { root, sourceOf, tagFiles } from '../../scripts/project.js';

const folder = join(root, '.storybook/runner');
const outDir = join(folder, 'dist');

const outputOf = (specifier: string): string => specifier.replace(/\.js$/, '');

/** The kit as modules under their public names. esbuild's chunks could define a tag before those it uses. */
async function buildKit(specifiers: string[]): Promise<void> {
  const pathOf = (name: string): string => (sourceOf(name) ? join(root, sourceOf(name)) : name);
  const input = Object.fromEntries(specifiers.map((name) => [outputOf(name), pathOf(name)]));
  await vite({
    configFile: false,
    root,
    logLevel: 'error',
    // Lit's development build announces itself with a warning.
    resolve: { conditions: ['module', 'browser', 'production'] },
    base: './',
    build: {
      outDir,
      emptyOutDir: false,
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input,
        preserveEntrySignatures: 'allow-extension',
        output: { entryFileNames: '[name].js', keepNames: true, strictExecutionOrder: true },
      },
    },
  });
}

async function buildTools(): Promise<void> {
  await esbuild({
    entryPoints: {
      run: join(folder, 'run.ts'),
      fonts: join(root, sourceOf('golymer/fonts.css')),
      typescript: fileURLToPath(import.meta.resolve('typescript')),
    },
    outdir: outDir,
    bundle: true,
    minify: true,
    format: 'esm',
    loader: { '.woff2': 'file', '.woff': 'empty' },
    logLevel: 'error',
  });
}

function pageFor(specifiers: string[]): string {
  const imports = Object.fromEntries(specifiers.map((name) => [name, `./${outputOf(name)}.js`]));
  // The page has the fonts already.
  imports['golymer/fonts.css'] = 'data:text/javascript,';
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Result</title>
<link rel="stylesheet" href="fonts.css">
<script type="importmap">${JSON.stringify({ imports })}</script>
<script type="module" src="run.js"></script>
<body></body>
</html>
`;
}

/** Gives the folder that holds the page and all that it loads. */
export async function buildRunner(): Promise<string> {
  const tags = [...tagFiles().keys()].map((tag) => `golymer/elements/${tag}.js`);
  const specifiers = ['golymer', 'golymer/spa', 'golymer/elements', '@lit/task', ...tags];
  rmSync(outDir, { recursive: true, force: true });
  await Promise.all([buildKit(specifiers), buildTools()]);
  writeFileSync(join(outDir, 'page.html'), pageFor(specifiers));
  return outDir;
}
