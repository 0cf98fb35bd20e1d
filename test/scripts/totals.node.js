import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../scripts/project.js';
import { countTests } from '../../scripts/test-runner/reporter.js';
import { folderWith, run } from './support.js';

describe('totals', () => {
  it('count nested browser tests, and a file that failed to load', () => {
    const inner = { tests: [{ passed: false }, { skipped: true }], suites: [] };
    const sessions = [
      { passed: false, testResults: { tests: [{ passed: true }], suites: [inner] } },
      { passed: false },
    ];
    assert.deepEqual(countTests(sessions), { passed: 1, failed: 2, skipped: 1 });
  });

  it('count Node tests, and a file that failed to load', async (test) => {
    const folder = folderWith(test, {
      'a.mjs': `import { describe, it } from 'node:test';
        describe('a', () => { it('passes', () => {}); it('fails', () => { throw 1; }); it.skip('waits'); });`,
      'b.mjs': 'throw new Error();',
    });
    const files = ['a.mjs', 'b.mjs'].map((name) => join(folder, name));
    const env = { NODE_TEST_CONTEXT: undefined };
    const { status, output } = await run(process.execPath, [join(root, 'scripts/test-node.js'), ...files], {
      env,
    });
    assert.equal(status, 1);
    assert.match(output, /\nNode: 1 passed, 2 failed, 1 skipped\n$/);
  });

  it(
    'close the CI run, where a failed step counts too',
    { skip: process.platform === 'win32' },
    async (test) => {
      const folder = folderWith(test, {
        '.ci/run': readFileSync(join(root, '.ci/run'), 'utf8'),
        'bin/npm': '#!/bin/sh\ncase "$*" in *lint*) exit 1;; *test*) echo "5 0 0" >>"$TOTALS_FILE";; esac',
      });
      const env = { PATH: join(folder, 'bin') + delimiter + process.env.PATH };
      const ci = (...steps) => run('bash', [join(folder, '.ci/run'), ...steps], { env });

      const good = await ci('chrome', 'node');
      assert.deepEqual([good.status, good.output.split('\n').at(-2)], [0, '10 passed, 0 failed']);
      const bad = await ci('lint', 'chrome');
      assert.deepEqual([bad.status, bad.output.split('\n').at(-2)], [1, '5 passed, 1 failed']);
    },
  );
});
