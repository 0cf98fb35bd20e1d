import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { before, it } from 'node:test';
import { root } from '../../../scripts/project.js';
import { manualExample } from '../support/documents.js';
import { entryPoints } from '../support/tags.js';

const strict = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  verbatimModuleSyntax: true,
  skipLibCheck: false,
  skipDefaultLibCheck: true,
  target: 'es2022',
  jsx: 'react-jsx',
  types: [],
  noEmit: true,
};

export function typeChecks(project) {
  before(() => {
    cpSync(join(root, 'test/package/consumer'), project.path('typed'), { recursive: true });
    for (const name of ['@types/react', 'csstype']) {
      cpSync(join(root, 'node_modules', name), project.path(`typed/node_modules/${name}`), {
        recursive: true,
      });
    }
    const entries = [...entryPoints, 'golymer/dist/golymer.js', 'golymer/dist/golymer-all.js'];
    project.write({
      'typed/entries.ts': entries
        .map((entry, index) => `export * as entry${index} from '${entry}';`)
        .join('\n'),
      'typed/golymer-jsx.d.ts': manualExample('React', 'ts'),
      'typed/manual.tsx': manualExample('React', 'tsx'),
    });
  });

  for (const [module, moduleResolution] of [
    ['esnext', 'bundler'],
    ['nodenext', 'nodenext'],
  ]) {
    it(`compiles with ${moduleResolution} resolution, and refuses misuse`, async () => {
      const compilerOptions = { ...strict, module, moduleResolution };
      project.write({ 'typed/tsconfig.json': JSON.stringify({ compilerOptions }) });
      const { stdout } = await project.run(join(root, 'node_modules/.bin/tsc'), '--project', 'typed');
      assert.equal(stdout, '');
    });
  }
}
