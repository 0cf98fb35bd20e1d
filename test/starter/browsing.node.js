import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { axeOptions, describeViolations, exposeInternals } from '../support/axe-rules.js';
import { builtStarter } from './support/app.js';
import { eventually } from './support/user.js';

const scenario = builtStarter();

const background = (user) =>
  user.page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
const isDark = async (user) => Number((await background(user)).match(/\d+/)[0]) < 128;

scenario('the root leads to the list, a row to its contact, and Back to the list', async ({ user }) => {
  await user.visit('/');
  await user.isAt('/contacts');
  await user.sees('20 contacts');
  assert.equal(await user.page.title(), 'People · Contacts');
  await user.page.evaluate(() => (window.isSameDocument = true));

  await user.click('gridcell', 'bruno@example.com');
  await user.isAt('/contacts/2');
  await user.sees('Birthday July 2, 1991 Notes Still has our tent.');
  await user.back();
  await user.click('link', 'Chloé Cedar');
  await user.isAt('/contacts/3');
  assert.ok(await user.page.evaluate(() => window.isSameDocument));
});

scenario('every deep link opens, and survives a reload', async ({ user }) => {
  await user.page.emulateTimezone('America/Los_Angeles');
  for (const [path, text] of [
    ['/contacts/1', 'March 14, 1988'],
    ['/contacts/1/edit', 'Edit contact'],
    ['/contacts?page=3', 'Tala Teak'],
    ['/settings/profile', 'Your name'],
    ['/live', 'Over a WebSocket'],
    ['/contacts/999', 'No such contact'],
    ['/contacts/999/edit', 'No such contact'],
    ['/no/such/page', 'There is nothing at /no/such/page'],
    ['/settings/nothing', 'Page not found'],
  ]) {
    await user.visit(path);
    await user.sees(text);
    await user.page.reload();
    await user.sees(text);
    await user.isAt(path);
  }
  await user.click('link', 'See all people');
  await user.sees('20 contacts');
});

scenario('the search lives in the query string, in one history entry', async ({ user }) => {
  await user.visit('/contacts?page=2');
  await user.sees('9–16 of 20');
  const entries = await user.page.evaluate(() => history.length);
  await user.fill('Search contacts', 'CHLOE demo', 'searchbox');
  await user.isAt('/contacts?q=CHLOE+demo');
  await user.sees('1 of 20 contacts');
  await user.hasFocusOn('searchbox', 'Search contacts');
  assert.equal(await user.page.evaluate(() => history.length), entries);

  await user.page.reload();
  await user.click('link', 'Chloé Cedar');
  await user.isAt('/contacts/3');
  await user.back();
  await user.sees('1 of 20 contacts');
  assert.equal(await user.valueOf('Search contacts', 'searchbox'), 'CHLOE demo');

  await user.fill('Search contacts', 'a&b=#(', 'searchbox');
  await user.isAt('/contacts?q=a%26b%3D%23%28');
  await user.sees('No matches');
  await user.click('button', 'Clear the search');
  await user.isAt('/contacts');
  await user.sees('1–8 of 20');

  await user.fill('Search contacts', 'work', 'searchbox');
  await user.click('link', 'People');
  await user.isAt('/contacts');
  assert.equal(await user.valueOf('Search contacts', 'searchbox'), '');
});

scenario('the table pages and sorts', async ({ user }) => {
  await user.visit('/contacts?page=99');
  await user.isAt('/contacts?page=3');
  await user.click('button', 'Previous page');
  await user.isAt('/contacts?page=2');
  await user.sees('Inés Ironwood');
  await user.click('columnheader', 'Name');
  await user.isAt('/contacts?order=desc');
  await user.sees('Tala Teak');
});

scenario('Back keeps the search, the sort and the page', async ({ user }) => {
  await user.visit('/contacts?sort=nothing');
  await user.sees('Ada Alder');
  await user.fill('Search contacts', 'example', 'searchbox');
  await user.click('columnheader', 'Email');
  await user.isAt('/contacts?sort=email&q=example');
  await user.click('columnheader', 'Email');
  await user.click('button', 'Next page');
  const address = '/contacts?sort=email&q=example&order=desc&page=2';
  await user.isAt(address);
  await user.sees('9–16 of 20');
  const rows = await user.text('grid');
  await user.click('link', 'Inés Ironwood');
  await user.sees('All people');
  await user.back();
  await user.sees(rows, 'grid');
  await user.isAt(address);
  assert.equal(await user.valueOf('Search contacts', 'searchbox'), 'example');

  await user.click('link', 'People');
  await user.sees('Ada Alder');
  await user.isAt('/contacts');
});

scenario('settings that were stored before keep opening', async ({ user }) => {
  await user.visit('/settings/profile');
  const stored = '{"scheme":"dark","color":"#d98a00","name":"Zed"}';
  await user.page.evaluate((text) => localStorage.setItem('contacts-settings', text), stored);
  await user.page.reload();
  assert.equal(await user.valueOf('Name'), 'Zed');
  assert.equal(await isDark(user), true);
  await user.click('tab', 'Appearance');
  assert.ok(await (await user.find('radio', 'Amber').waitHandle()).evaluate((input) => input.checked));
});

scenario('at 200% text size, segmented buttons show their whole labels', async ({ user }) => {
  for (const width of [360, 1280]) {
    for (const [path, text] of [
      ['/settings/appearance', 'System'],
      ['/contacts/new', 'Friends'],
    ]) {
      await user.page.setViewport({ width, height: 900 });
      await user.visit(path);
      await user.sees(text);
      await user.page.addStyleTag({ content: 'html { font-size: 200% }' });
      const cutLabels = (group) =>
        [...group.shadowRoot.querySelectorAll('[part~=segment], [part~=segment] span')]
          .filter((node) => node.textContent.trim() && !node.querySelector('md-icon'))
          .filter(
            (node) =>
              node.scrollWidth > node.clientWidth + 1 || node.getBoundingClientRect().right > innerWidth,
          )
          .map((node) => node.textContent.trim());
      await eventually(
        async () =>
          assert.deepEqual(await user.page.$eval('contacts-app >>> md-segmented-button', cutLabels), []),
        5000,
      );
    }
  }
});

scenario('the live page is fetched only when it is opened', async ({ user, server }) => {
  const fetched = [];
  user.page.on('request', (request) => request.url().includes('live-page') && fetched.push(request.url()));
  await user.visit('/contacts');
  await user.sees('Ada Alder');
  assert.equal(fetched.length, 0);

  const release = server.hold(/live-page/);
  await user.click('link', 'Live');
  await user.find('progressbar', 'Loading the page').wait();
  await user.sees('20 contacts');
  release();
  await user.sees('From a stream');
  assert.equal(fetched.length, 1);
});

scenario('the settings are nested routes', async ({ user }) => {
  await user.visit('/contacts');
  await user.click('link', 'Settings');
  await user.isAt('/settings/appearance');
  await user.click('tab', 'Appearance');
  await user.press('ArrowRight');
  await user.press('Enter');
  await user.isAt('/settings/profile');
  await user.sees('Your name');
  await user.back();
  await user.sees('Follow your system');
  const tab = await user.find('tab', 'Appearance').waitHandle();
  await eventually(async () => assert.ok(await tab.evaluate((node) => node.active)));
});

scenario('the theme follows the system until it is switched, and is remembered', async ({ user }) => {
  await user.visit('/settings');
  await user.sees('Theme');
  assert.equal(await isDark(user), false);
  await user.click('button', 'Switch to the dark theme');
  assert.equal(await isDark(user), true);

  const blue = await background(user);
  await user.click('radio', 'Amber');
  const amber = await background(user);
  assert.notEqual(amber, blue);
  await user.page.reload();
  await user.sees('Theme');
  assert.equal(await background(user), amber);

  await user.click('radio', 'System');
  assert.equal(await isDark(user), false);
  await user.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
  await user.find('button', 'Switch to the light theme').wait();
  assert.equal(await isDark(user), true);
});

scenario('the first paint has the colours that the theme then gives', async ({ user }) => {
  const sheet = readFileSync(new URL('../../starter/src/first-paint.css', import.meta.url), 'utf8');
  const roles = [...new Set(sheet.match(/--md-sys-color-[\w-]+/g))];
  const resolve = (layout, names) =>
    names.map((name) => {
      layout.style.outlineColor = `var(${name})`;
      return getComputedStyle(layout).outlineColor;
    });
  const isThemed = () => user.page.evaluate(() => !!customElements.get('md-theme'));
  for (const value of ['light', 'dark']) {
    await user.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    await user.visit('/contacts');
    await user.sees('Ada Alder');
    const first = await user.page.$eval('contacts-app >>> md-layout', resolve, roles);
    assert.equal(await isThemed(), false);
    await user.press('Shift');
    await eventually(async () => assert.ok(await isThemed()));
    assert.deepEqual(await user.page.$eval('contacts-app >>> md-layout', resolve, roles), first);
  }
});

scenario('damaged settings give the defaults', async ({ user }) => {
  await user.visit('/settings/profile');
  for (const stored of ['{"scheme', 'null', '{"scheme":7,"color":"nope","name":{}}']) {
    await user.page.evaluate((text) => localStorage.setItem('contacts-settings', text), stored);
    await user.page.reload();
    assert.equal(await user.valueOf('Name'), '');
    assert.equal(await isDark(user), false);
  }
});

for (const [width, scheme, mode] of [
  [320, 'dark', 'bar'],
  [700, 'light', 'rail'],
  [1280, 'light', 'drawer'],
]) {
  scenario(`at ${width}px, in ${scheme}, every page fits and passes axe`, async ({ user }) => {
    const { page } = user;
    await page.setViewport({ width, height: 1200 });
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
    await page.evaluateOnNewDocument(exposeInternals);
    for (const [path, text] of [
      ['/contacts', 'Ada Alder'],
      ['/contacts/1', 'Birthday'],
      ['/contacts/new', 'Birthday'],
      ['/live', 'Sample server'],
      ['/settings/appearance', 'Colour'],
      ['/settings/profile', 'Your name'],
      ['/nothing', 'Page not found'],
    ]) {
      await user.visit(path);
      await user.sees(text);
      await page.evaluate(() => document.fonts.ready);
      assert.equal(await page.$eval('contacts-app >>> md-layout', (layout) => layout.mode), mode);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), path);
      await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
      // Axe would measure the contrast of a text that is still fading in.
      await eventually(async () => {
        const { violations } = await page.evaluate((options) => window.axe.run(options), axeOptions());
        assert.equal(describeViolations(violations), '', `${path}\n${describeViolations(violations)}`);
      }, 5000);
    }
  });
}
