import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { importRules } from '../../scripts/lint/imports.js';
import { root } from '../../scripts/project.js';
import { folderWith } from './support.js';

const eslint = new ESLint({ cwd: root });

async function messagesFor(path, text) {
  const [{ messages }] = await eslint.lintText(text, { filePath: join(root, path) });
  return messages.map(({ message }) => message).join('\n');
}

describe('the direction of imports', () => {
  for (const [path, specifier, expected] of [
    ['core/bindings/new.ts', '../plan/other.js'],
    ['core/plan/new.ts', '../bindings/other.js', /earlier stages/],
    ['core/reactive/new.ts', '../syntax/other.js', /earlier stages/],
    ['core/element/new.ts', '../warnings/other.js', /earlier stages/],
    ['core/bindings/new.ts', '../index.js', /earlier stages/],
    ['core/warnings/new.ts', '../element/other.js'],
    ['core/syntax/new.ts', '../support/dom.js', /no DOM/],
    ['core/syntax/new.ts', '@lit/reactive-element', /no package/],
    ['core/element/new.ts', '../../elements/structural/dom-if.js', /knows nothing of elements/],
    ['core/new.ts', '../spa/index.js', /knows nothing of spa/],
    ['elements/card/new.ts', '../../core/index.js'],
    ['elements/card/new.ts', '../../core/plan/plan.js', /through core\/index/],
    ['elements/card/new.ts', '../shared/forms/other.js'],
    ['elements/card/new.ts', '../button/md-button.js'],
    ['elements/card/new.ts', '../button/styles.js', /only a tag's file/],
    ['elements/shared/new.ts', '../card/styles.js', /only a tag's file/],
    ['elements/card/new.ts', '../../spa/index.js', /knows nothing of spa/],
    ['elements/card/new.ts', 'golymer', /relative path/],
    ['spa/new.ts', '../elements/card/md-card.js', /only the core/],
    ['spa/new.ts', '../tools/shared/other.js', /for Node/],
    ['elements/card/new.ts', 'parse5', /for tools/],
    ['tools/check/new.ts', '../../core/syntax/other.js'],
  ]) {
    it(`${expected ? 'keeps' : 'lets'} ${path} ${expected ? 'from importing' : 'import'} ${specifier}`, async () => {
      assert.match(await messagesFor(path, `export type { A } from '${specifier}';`), expected ?? /^$/);
    });
  }

  it('keeps the DOM out of the grammar', async () => {
    assert.match(await messagesFor('core/syntax/new.ts', 'document.append(JSON);'), /^.*'document'.*Node\.$/);
  });
});

describe('import circles', () => {
  async function circlesIn(test, files) {
    const cwd = folderWith(test, files);
    const overrideConfig = {
      files: ['**/*.ts'],
      languageOptions: { parser: typescript.parser },
      plugins: { imports: importRules(cwd) },
      rules: { 'imports/no-circle': 'error' },
    };
    const results = await new ESLint({ cwd, overrideConfigFile: true, overrideConfig }).lintFiles('.');
    return results.flatMap(({ messages }) => messages.map(({ message }) => message.split(': ')[1])).sort();
  }

  it('are refused, with type imports and re-exports in them', async (test) => {
    const circles = await circlesIn(test, {
      'a.ts': "import './b.js';",
      'b.ts': "export * from './c.js';",
      'c.ts': "import type { A } from './a.js';",
      'outside.ts': "import './a.js'; import './b.js';",
    });
    assert.deepEqual(circles, [
      'a.ts → b.ts → c.ts → a.ts',
      'b.ts → c.ts → a.ts → b.ts',
      'c.ts → a.ts → b.ts → c.ts',
    ]);
  });

  it('are allowed between a proxy and its handlers', async (test) => {
    const circles = await circlesIn(test, {
      'core/reactive/proxy.ts': "import './arrays.js';",
      'core/reactive/arrays.ts': "import './proxy.js';",
    });
    assert.deepEqual(circles, []);
  });
});
