import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { launchChrome } from '../../scripts/browsers/chrome.js';
import { root } from '../../scripts/project.js';
import { folderWith } from '../scripts/support.js';
import { npm, packedTarball } from '../support/packed.js';
import { serveScript } from './support/npm-server.js';
import { User } from './support/user.js';

let browser;
before(async () => (browser = await launchChrome()));
after(() => browser.close());

/** Starts an npm script, and sees that a deep link, fetch, the stream and the socket all work under it. */
async function tryScript(t, script, folder) {
  const user = new User(await browser.newPage(), await serveScript(t, script, folder));
  t.after(() => user.page.close());
  // The first visit waits for Vite to bundle the dependencies.
  user.page.setDefaultTimeout(120_000);
  await user.visit('/contacts/1');
  await user.sees('ada@example.com');
  await user.click('link', 'Live');
  await user.sees('From a stream Connected');
  await user.sees('Sample server', 'log', 'Chat');
  assert.ok(
    await user.page.evaluate(
      async () => (await document.fonts.load('24px "Material Symbols Outlined"')).length,
    ),
  );
  assert.deepEqual(user.errors, []);
  return user;
}

function edit(path, text, replacement) {
  fs.writeFileSync(path, fs.readFileSync(path, 'utf8').replace(text, replacement));
}

test('npm run starter serves the app from the source, with no warning', async (t) => {
  const user = await tryScript(t, 'starter', root);
  const { page } = user;
  const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  assert.ok(urls.some((url) => url.endsWith('/core/index.ts')));

  // In development, a warning would be among the errors.
  for (const [path, text] of [
    ['/contacts', 'Ada Alder'],
    ['/contacts/1/edit', 'Birthday'],
    ['/settings/appearance', 'Colour'],
    ['/settings/profile', 'Your name'],
    ['/nothing', 'Page not found'],
  ]) {
    await user.page.$eval('contacts-app', (app, to) => app.$.router.navigate(to), path);
    await user.sees(text);
  }
  assert.deepEqual(user.errors, []);
});

test('an app from npx golymer new', async (t) => {
  const folder = folderWith(t, {});
  const [tools, app] = [join(folder, 'tools'), join(folder, 'moved')];
  fs.cpSync(await packedTarball(), join(tools, 'golymer.tgz'));
  await npm(['install', '--prefix', '.', './golymer.tgz'], tools);
  await npm(['exec', '--no', '--', 'golymer', 'new', '../my-app'], tools);
  const core = 'node_modules/golymer/dist/core/element/define.js';
  const original = fs.readFileSync(join(tools, core), 'utf8');
  fs.rmSync(tools, { recursive: true });
  fs.renameSync(join(folder, 'my-app'), app);

  await t.test('installs the same golymer, when that is gone and the app has moved', async () => {
    await npm(['install'], app);
    assert.equal(fs.readFileSync(join(app, core), 'utf8'), original);
  });

  await t.test('passes its own tests', async () => {
    assert.match(stripVTControlCharacters(await npm(['test'], app)), /Tests +\d+ passed \(\d+\)/);
  });

  await t.test('builds, and the build runs', async (t) => {
    await npm(['run', 'build'], app);
    await tryScript(t, 'preview', app);
  });

  await t.test('shows an edit without a reload or an error', async (t) => {
    const user = await tryScript(t, 'dev', app);
    await user.fill('Message', 'Half a thought');
    edit(
      join(app, 'src/pages/live-page.ts'),
      /^([^]*)<h2>Live<\/h2>/,
      "import 'golymer/elements/md-slider.js';\n$1<h2>An edited page</h2>",
    );
    await user.sees('An edited page');
    edit(join(app, 'src/contacts-app.ts'), 'title="Contacts"', 'title="An edited frame"');
    await user.sees('An edited frame');
    await user.isAt('/live');
    assert.equal(await user.valueOf('Message'), 'Half a thought');
    assert.deepEqual(user.errors, []);

    await t.test("and takes the manual's new page", async () => {
      const manual = fs.readFileSync(join(root, 'docs/getting-started.md'), 'utf8');
      const [page, importLine, destination, route] = [...manual.matchAll(/```(?:ts|html)\n([^]*?)```/g)].map(
        (match) => match[1],
      );
      fs.writeFileSync(join(app, 'src/pages/about-page.ts'), page);
      edit(
        join(app, 'src/contacts-app.ts'),
        /^([^]*?)(?=<dom-if)([^]*)(?=<\/spa-router>)/,
        `${importLine}$1${destination}$2${route}`,
      );
      await user.click('link', 'About');
      await user.fill('Your name', 'Zed');
      await user.sees('Hello Zed');
      assert.deepEqual(user.errors, []);
    });
  });
});
