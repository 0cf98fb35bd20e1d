import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { on } from 'node:events';
import { cpSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { run } from '../../scripts/support.js';
import { expectMarkedErrors, fixtureNames, fixtures, marksIn } from '../support/fixtures.js';
import { installedProject, writeFiles } from '../support/installed.js';

const project = await installedProject();
const command = [join(project, 'node_modules/golymer/bin/golymer.js'), 'check'];
const check = (cwd, ...args) => run(process.execPath, [...command, ...args], { cwd });

const compilerOptions = { target: 'ES2022', module: 'NodeNext', types: [], skipLibCheck: true };
const element = (binding) => `import { GolymerElement, define, html } from 'golymer';
export class MyPage extends GolymerElement {
  static template = html\`<p>\r\n[[${binding}]]</p>\`;
  user = { name: '' };
}
define(MyPage);
`;

describe('golymer check, on the fixtures', () => {
  let result;
  before(async () => {
    cpSync(fixtures, join(project, 'fixtures'), { recursive: true });
    result = await check(join(project, 'fixtures'));
  });

  for (const name of fixtureNames) {
    it(`finds the errors that ${name} marks, and no others`, () => {
      const errors = [
        ...result.output.matchAll(/^(\S+)\((\d+),(\d+)\): error TS\d+: (.*(?:\n {2}[A-Z ].*)*)/gm),
      ];
      const found = errors
        .filter(([, file]) => file === name)
        .map(([, , line, column, message]) => ({ line: +line, column: +column, message }));
      expectMarkedErrors(name, found);
    });
  }

  it('exits with 1, and counts the errors', () => {
    const count = fixtureNames.flatMap(marksIn).filter(({ start }) => start).length;
    assert.match(result.output, new RegExp(`^Found ${count} errors\\. \\d+ templates`, 'm'));
    assert.equal(result.status, 1);
  });

  it('lists what it could not follow', () => {
    const listed = [...result.output.matchAll(/^ {2}(\S+:\d+):\d+: (.*)/gm)];
    const marks = fixtureNames.flatMap((name) =>
      marksIn(name).map((mark) => ({ ...mark, at: `${name}:${mark.line}` })),
    );
    const expected = marks.filter(({ start }) => !start);
    assert.deepEqual(listed.map(([, at]) => at).sort(), expected.map(({ at }) => at).sort());
    for (const [, at, reason] of listed)
      assert.ok(reason.includes(expected.find((mark) => mark.at === at).words), reason);
    assert.match(result.output, new RegExp(`, ${expected.length} not checked in full:$`, 'm'));
  });
});

describe('golymer check', () => {
  it('passes a correct project, and follows a config that only refers to others', async () => {
    writeFiles(join(project, 'good'), {
      'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
      'tsconfig.app.json': { compilerOptions: { ...compilerOptions, composite: true } },
      'page.ts': element('user.name'),
    });
    assert.deepEqual(await check(project, '-p', 'good'), { status: 0, output: 'Passed. 1 template.\n' });
  });

  it('checks a project of plain JavaScript that is not strict', async () => {
    const folder = writeFiles(join(project, 'script'), {
      'jsconfig.json': { compilerOptions: { ...compilerOptions, strict: false } },
      'page.js': element('user.nmae'),
    });
    const { status, output } = await check(folder);
    assert.match(
      output,
      /^page\.js\(4,8\): error TS\d+: .*Did you mean "name"\?\nFound 1 error\. 1 template\.\n$/,
    );
    assert.equal(status, 1);
  });

  it('with --watch checks again after each change', { timeout: 180_000 }, async (test) => {
    const folder = writeFiles(join(project, 'watched'), {
      'tsconfig.json': { compilerOptions },
      'page.ts': element('usr'),
    });
    const watcher = spawn(process.execPath, [...command, '--watch'], { cwd: folder });
    test.after(() => watcher.kill());
    const chunks = on(watcher.stdout, 'data');
    const printed = async (pattern) => {
      for (let output = ''; !pattern.test(output);) output += (await chunks.next()).value;
    };

    await printed(/page\.ts\(4,3\): error .*'usr'[^]*Watching/);
    writeFiles(folder, { 'page.ts': element('user.name') });
    await printed(/Found 0 errors\. 1 template\.\nWatching/);
  });

  it('says what is wrong with its arguments', async () => {
    const [option, config] = await Promise.all([check(project, '--wach'), check(project, '-p', 'nowhere')]);
    assert.match(option.output, /'--wach'[^]*Usage: golymer check/);
    assert.match(config.output, /no tsconfig\.json at "nowhere"/);
    assert.deepEqual([option.status, config.status], [2, 1]);
  });

  it('says what to install if TypeScript is missing, or of another version', async (test) => {
    const folder = writeFiles(join(project, 'bare'), { 'tsconfig.json': {} });
    const installed = join(project, 'node_modules/typescript');
    renameSync(installed, `${installed}-away`);
    test.after(() => {
      rmSync(installed, { recursive: true, force: true });
      renameSync(`${installed}-away`, installed);
    });

    const missing = await check(folder);
    assert.match(missing.output, /not installed\. Run: npm install --save-dev typescript@6\n$/);
    writeFiles(installed, { 'package.json': { name: 'typescript', version: '7.0.2' } });
    const tooNew = await check(folder);
    assert.match(tooNew.output, /has 7\.0\.2\. Run: npm install --save-dev typescript@6\n$/);
    assert.deepEqual([missing.status, tooNew.status], [1, 1]);
  });
});
