// Runs in Node: builds the page in which the playground and the catalog check run a piece of source.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { root, sourceOf, tagFiles } from '../../scripts/project.js';

const folder = join(root, '.storybook/runner');
const outdir = join(folder, 'dist');

/** Gives the folder that holds the page, with the kit as modules under their public names. */
export async function buildRunner(): Promise<string> {
  const specifiers = [
    'golymer',
    'golymer/spa',
    'golymer/elements',
    ...[...tagFiles().keys()].map((tag) => `golymer/elements/${tag}.js`),
  ];
  const outputOf = (specifier: string): string => specifier.replace(/\.js$/, '');
  const shared = {
    outdir,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    logLevel: 'error',
  } as const;

  rmSync(outdir, { recursive: true, force: true });
  await Promise.all([
    build({
      ...shared,
      entryPoints: [
        ...specifiers.map((specifier) => ({ in: join(root, sourceOf(specifier)), out: outputOf(specifier) })),
        { in: join(root, sourceOf('golymer/fonts.css')), out: 'fonts' },
        { in: join(folder, 'run.ts'), out: 'run' },
      ],
      splitting: true,
      keepNames: true,
      loader: { '.woff2': 'file', '.woff': 'empty' },
    }),
    // Apart, since only the playground loads it.
    build({ ...shared, entryPoints: { typescript: fileURLToPath(import.meta.resolve('typescript')) } }),
  ]);

  const imports = Object.fromEntries(
    specifiers.map((specifier) => [specifier, `./${outputOf(specifier)}.js`]),
  );
  // The page has the fonts already.
  imports['golymer/fonts.css'] = 'data:text/javascript,';
  const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Result</title>
<link rel="stylesheet" href="fonts.css">
<script type="importmap">${JSON.stringify({ imports })}</script>
<script type="module" src="run.js"></script>
<body></body>
</html>
`;
  writeFileSync(join(outdir, 'page.html'), page);
  return outdir;
}
