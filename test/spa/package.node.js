import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const options = { entryPoints: [path('../../spa/index.ts')], bundle: true, write: false };

test('a pattern types its params', () => {
  const consumer = path('support/consumer.ts');
  const { config } = ts.readConfigFile(path('../../tsconfig.json'), ts.sys.readFile);
  const compiler = ts.convertCompilerOptionsFromJson(config.compilerOptions, path('../..')).options;
  const program = ts.createProgram([consumer], { ...compiler, pathsBasePath: path('../..') });
  const problems = ts.getPreEmitDiagnostics(program, program.getSourceFile(consumer));
  assert.equal(ts.formatDiagnostics(problems, ts.createCompilerHost(compiler)), '');
});

test('it bundles for a target with no top-level await, and without lit-html', async () => {
  const { metafile } = await build({ ...options, format: 'iife', target: 'es2021', metafile: true });
  const inputs = Object.keys(metafile.inputs);
  assert.ok(inputs.some((input) => input.includes('@lit-labs/router/routes.js')));
  assert.deepEqual(
    inputs.filter((input) => input.includes('lit-html')),
    [],
  );
});

test('it can be imported where there is no DOM', async () => {
  const { outputFiles } = await build({ ...options, format: 'esm', platform: 'node' });
  const { Router } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  assert.equal(new Router({ base: '/app' }).handle('/', () => {}).current, null);
});
