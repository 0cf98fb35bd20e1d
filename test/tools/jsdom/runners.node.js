// The specs in app/ run against the packed package, with no setting but the ones in the manual.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { root } from '../../../scripts/project.js';
import { codeBlock } from '../../package/support/documents.js';
import { Project } from '../../package/support/project.js';
import { packedTarball } from '../../support/packed.js';

const project = new Project();
const vitest = (...args) =>
  project.run(join(root, 'node_modules/.bin/vitest'), 'run', '--globals', '--testTimeout=60000', ...args);

before(async () => {
  Object.assign(project.env, { NO_COLOR: '1', NODE_OPTIONS: '--experimental-vm-modules' });
  await project.run('npm', 'install', await packedTarball(), 'jest@30.2.0', 'jest-environment-jsdom@30.2.0');
  cpSync(join(root, 'test/tools/jsdom/app'), project.path('test'), { recursive: true });
  project.write({
    'vitest.config.js': codeBlock('docs/testing.md', 'js', 'Vitest'),
    'jest.config.js': codeBlock('docs/testing.md', 'js', 'Jest'),
  });
});
after(() => project.remove());

test('the core, the router and every element work in Vitest', async () => {
  assert.match((await vitest()).stdout, /Tests +\d{2,} passed \(\d+\)/);
});

test('and in Jest', async () => {
  const { stderr } = await project.run('npx', '--no', '--', 'jest', '--testTimeout=60000');
  assert.match(stderr, /Tests: +\d{2,} passed, \d+ total/);
});

test('another DOM gets a message that says what to use', async () => {
  const node = (code) =>
    project.run(process.execPath, '--conditions=development', '--input-type=module', '--eval', code);
  for (const [globals, problem] of [
    ['{}', /there is no DOM here/],
    ['{ document: {}, happyDOM: {} }', /happy-dom is not supported/],
    ['{ document: {} }', /linkedom, are not supported/],
  ]) {
    const failure = await node(`Object.assign(globalThis, ${globals}); await import('golymer/jsdom');`).catch(
      (error) => error,
    );
    assert.match(failure.cause.stderr, problem);
    assert.match(failure.cause.stderr, /Use jsdom \(in Vitest/);
  }
  project.write({
    'bare/vitest.config.js': "export default { test: { environment: 'jsdom' } };",
    'bare/bare.test.js': "import 'golymer'; test('imports', () => {});",
  });
  assert.match((await vitest('--root=bare')).stderr, /jsdom lacks much .* 'golymer\/jsdom' as a set-up file/);
});
