import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('../..', import.meta.url));
const ENTRY = 'elements/data-table/md-data-table.ts';
const ON_DEMAND = {
  'paging buttons': 'elements/material-web/md-icon-button.ts',
  virtualiser: 'elements/data-table/view/measured-viewport.ts',
  'filters, totals and other tools': 'elements/data-table/features/index.ts',
};

/** The gzipped bytes of a table with the core, and of each part that it loads later; and the modules of the first load. */
export async function measureLoads() {
  const { metafile, outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [ENTRY],
    outdir: 'out',
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    legalComments: 'none',
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
    metafile: true,
  });
  const { outputs } = metafile;
  const filesFor = (entry) => {
    const files = new Set(Object.keys(outputs).filter((file) => outputs[file].entryPoint === entry));
    for (const file of files)
      for (const { kind, path } of outputs[file].imports) if (kind === 'import-statement') files.add(path);
    return [...files];
  };
  const sizeOf = (file) =>
    gzipSync(outputFiles.find(({ path }) => basename(path) === basename(file)).contents, { level: 9 }).length;
  const total = (files) => ({ bytes: files.reduce((sum, file) => sum + sizeOf(file), 0) });

  const first = filesFor(ENTRY);
  const bytes = { 'first load, with the core': total(first) };
  for (const [name, entry] of Object.entries(ON_DEMAND))
    bytes[name] = total(filesFor(entry).filter((file) => !first.includes(file)));
  return { bytes, firstModules: first.flatMap((file) => Object.keys(outputs[file].inputs)) };
}
