import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

function compiler(filter, compile) {
  return {
    name: String(filter),
    setup: (build) =>
      build.onLoad({ filter }, async ({ path }) => ({
        contents: await compile(await readFile(path, 'utf8')),
      })),
  };
}

const solid = compiler(/\.jsx$/, async (source) => {
  const { transformAsync } = await import('@babel/core');
  return (await transformAsync(source, { presets: ['solid'] })).code;
});

const vue = compiler(/\.vue$/, async (source) => {
  const { compileScript, parse } = await import('vue/compiler-sfc');
  return compileScript(parse(source).descriptor, { id: 'app', inlineTemplate: true, isProd: true }).content;
});

/** A production bundle of a module given as text. Its imports start from this folder. */
export async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    tsconfig: fileURLToPath(new URL('../tsconfig.json', import.meta.url)),
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    legalComments: 'none',
    write: false,
    define: {
      'process.env.NODE_ENV': '"production"',
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    plugins: [solid, vue],
    ...options,
  });
  return outputFiles[0].text;
}

/** The bytes of a table app with its library, minified and then gzipped. */
export async function measureSize(file) {
  const code = await bundle(`export * from './table/${file}';`);
  return { minified: Buffer.byteLength(code), gzipped: gzipSync(code, { level: 9 }).length };
}
