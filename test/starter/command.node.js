import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { readJson, root } from '../../scripts/project.js';
import { folderWith, run } from '../scripts/support.js';

const golymer = (args, cwd, home = root, env) =>
  run(process.execPath, [join(home, 'bin/golymer.js'), ...args], { cwd, env });

/** The real command and starter in a package of one module, which is quick to pack. */
function smallPackage(t, files = {}) {
  const manifest = {
    name: 'golymer',
    version: '9.8.7',
    type: 'module',
    files: ['dist', 'bin', 'starter'],
    scripts: { prepare: 'exit 1', build: 'node scripts/build.js' },
  };
  const home = folderWith(t, { 'package.json': manifest, 'dist/index.js': 'as installed', ...files });
  for (const folder of ['bin', 'starter'])
    cpSync(join(root, folder), join(home, folder), { recursive: true });
  buildSync({
    entryPoints: [join(root, 'tools/command.ts')],
    outdir: join(home, 'dist/tools'),
    bundle: true,
    format: 'esm',
    packages: 'external',
    external: ['./check/index.js'],
  });
  return home;
}

function vendoredModule(app) {
  const tarball = readJson(join(app, 'package.json')).dependencies.golymer.replace(/^file:/, '');
  return execFileSync('tar', ['-xOf', tarball, 'package/dist/index.js'], { cwd: app, encoding: 'utf8' });
}

test('it explains itself', async (t) => {
  const cwd = folderWith(t, {});
  for (const args of [[], ['--help'], ['-h'], ['new', 'my-app', '--help']]) {
    const { status, output } = await golymer(args, cwd);
    assert.equal(status, 0);
    assert.match(output, /^Usage: golymer new <folder>/);
  }
  assert.equal(
    (await golymer(['--version'], cwd)).output.trim(),
    readJson(join(root, 'package.json')).version,
  );
  assert.deepEqual(readdirSync(cwd), []);
});

test('it names a mistake in its arguments, and creates nothing', async (t) => {
  const cwd = folderWith(t, {});
  for (const [args, message] of [
    [['create', 'x'], /no command "create"/],
    [['new'], /name a folder/],
    [['new', ''], /name a folder/],
    [['new', 'my', 'app'], /one folder, so "app" is too much/],
    [['new', 'x', '--force'], /no option "--force"/],
  ]) {
    const { status, output } = await golymer(args, cwd);
    assert.equal(status, 2);
    assert.match(output, message);
  }
  assert.deepEqual(readdirSync(cwd), []);
});

test('it never writes over or among existing files', async (t) => {
  const cwd = folderWith(t, { 'used/index.html': 'mine', file: 'mine' });
  for (const [folder, message] of [
    ['used', /"used" already has files, such as "index.html"/],
    ['.', /"\." already has files/],
    ['missing/../used', /already has files/],
    ['file', /a file is in the way/],
    ['file/app', /a file is in the way/],
  ]) {
    const { status, output } = await golymer(['new', folder], cwd);
    assert.equal(status, 1);
    assert.match(output, message);
  }
  assert.deepEqual(readdirSync(cwd, { recursive: true }).sort(), ['file', 'used', 'used/index.html']);
  assert.equal(readFileSync(join(cwd, 'used/index.html'), 'utf8'), 'mine');
});

test('it takes any folder name, and packs the installed copy without its scripts', async (t) => {
  const home = smallPackage(t, { 'starter/dist/old.js': '', 'starter/node_modules/x/index.js': '' });
  const cwd = folderWith(t, {});
  const { status, output } = await golymer(['new', "apps/Zoë's App"], cwd, home);
  assert.equal(status, 0, output);
  assert.ok(output.includes(String.raw`cd 'apps/Zoë'\''s App'`), output);

  const app = join(cwd, "apps/Zoë's App");
  const { name, dependencies } = readJson(join(app, 'package.json'));
  assert.deepEqual([name, dependencies], ['zoe-s-app', { golymer: 'file:vendor/golymer-9.8.7.tgz' }]);
  assert.equal(vendoredModule(app), 'as installed');
  assert.match(readFileSync(join(app, '.gitignore'), 'utf8'), /^node_modules\/$/m);
  assert.deepEqual(
    ['README.md', 'dist', 'node_modules'].filter((path) => existsSync(join(app, path))),
    ['README.md'],
  );
});

test('it fills the current folder if that holds only a repository', async (t) => {
  const cwd = folderWith(t, { '.git/HEAD': 'mine' });
  const { status, output } = await golymer(['new', '.'], cwd, smallPackage(t));
  assert.equal(status, 0, output);
  assert.doesNotMatch(output, /^ {2}cd /m);
  assert.ok(existsSync(join(cwd, 'src/main.ts')));
});

test('in a checkout it builds first, and creates nothing if that fails', async (t) => {
  const build = `import fs from 'node:fs';
    if (process.env.BREAK) throw new Error('a type error');
    fs.writeFileSync('dist/index.js', 'just built');`;
  const home = smallPackage(t, { 'scripts/install.js': '', 'scripts/build.js': build });
  const cwd = folderWith(t, {});

  const failed = await golymer(['new', 'app'], cwd, home, { BREAK: '1' });
  assert.equal(failed.status, 1);
  assert.match(failed.output, /nothing was created[^]*a type error/);
  assert.deepEqual(readdirSync(cwd), []);

  assert.equal((await golymer(['new', 'app'], cwd, home)).status, 0);
  assert.equal(vendoredModule(join(cwd, 'app')), 'just built');
});
