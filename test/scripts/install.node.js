import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../scripts/project.js';
import { folderWith, run } from './support.js';

/** Runs the script in a project of one dependency, with an npm that only prints its arguments. */
function install(test, files) {
  const folder = folderWith(test, {
    'scripts/install.js': readFileSync(join(root, 'scripts/install.js'), 'utf8'),
    'scripts/project.js': readFileSync(join(root, 'scripts/project.js'), 'utf8'),
    'package.json': { type: 'module', devDependencies: { tool: '2.0.0' } },
    'package-lock.json': { packages: { 'node_modules/tool': { version: '2.0.0' } } },
    'bin/npm': '#!/bin/sh\necho "npm $1"',
    ...files,
  });
  const env = { PATH: join(folder, 'bin') + delimiter + process.env.PATH };
  return run(process.execPath, [join(folder, 'scripts/install.js')], { env });
}

const installed = (version) => ({
  'node_modules/.package-lock.json': {},
  'node_modules/tool/package.json': { version },
});

describe('installing on demand', { skip: process.platform === 'win32' }, () => {
  it('installs in a new clone', async (test) => {
    assert.match((await install(test)).output, /^npm ci$/m);
  });

  it('does nothing when all is there', async (test) => {
    assert.deepEqual(await install(test, installed('2.0.0')), { status: 0, output: '' });
  });

  it('installs when the lockfile has moved on', async (test) => {
    assert.match((await install(test, installed('1.0.0'))).output, /^npm install$/m);
  });

  it('fails when npm does', async (test) => {
    const { status, output } = await install(test, { 'bin/npm': '#!/bin/sh\nexit 1' });
    assert.equal(status, 1);
    assert.match(output, /"npm ci .*" failed/);
  });
});
