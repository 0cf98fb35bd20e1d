// What the browser tests cannot arrange: Chrome's limit on history writes, which drivers turn off, and credentials.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, before, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChrome } from '../../../scripts/browsers/chrome.js';

const PAGE = `<!doctype html><script src="/kit.js" defer></script><a href="/linked?x=1">Link</a>
  <spa-router><spa-route path="*"><template>[[route.path]]</template></spa-route></spa-router>`;

let server, browser, host;

before(async () => {
  const entry = fileURLToPath(new URL('../support/kit.js', import.meta.url));
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, write: false });
  server = createServer(({ url }, response) => {
    const [type, body] = url === '/kit.js' ? ['javascript', outputFiles[0].text] : ['html', PAGE];
    response.writeHead(200, { 'content-type': `text/${type}; charset=utf-8` }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  host = `127.0.0.1:${server.address().port}`;
  browser = await launchChrome({ ignoreDefaultArgs: ['--disable-ipc-flooding-protection'] });
});

after(async () => {
  await browser?.close();
  server?.close();
});

async function open(url) {
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(url);
  const shows = (path) =>
    page.waitForFunction(
      `location.pathname + location.search === '${path}' &&
        document.querySelector('spa-router').innerText === location.pathname`,
      { polling: 50, timeout: 60_000 },
    );
  return { page, errors, shows };
}

test("the address catches up after Chrome's limit", async () => {
  const { page, errors, shows } = await open(`http://${host}/`);
  await shows('/');
  const outcome = await page.$eval('spa-router', async (router) => {
    const { location } = router.ownerDocument;
    // However slow the machine, go on until a write is dropped.
    let n = 0;
    do await router.navigate(`/?n=${++n}`, { replace: true });
    while (location.search === `?n=${n}` && n < 5000);
    return { n, result: await router.navigate('/next'), text: router.innerText };
  });
  assert.ok(outcome.n < 5000, 'the limit is on');
  assert.deepEqual([outcome.result, outcome.text], [true, '/next']);
  await shows('/next');
  await page.evaluate('history.back()');
  await shows(`/?n=${outcome.n}`);
  assert.deepEqual(errors, []);
});

test('it runs at an address with credentials, and stores none', async () => {
  const { page, errors, shows } = await open(`http://user:p%40ss@${host}/start`);
  await shows('/start');
  await page.evaluate('window.isSameDocument = true');
  await page.click('a');
  await shows('/linked?x=1');
  const results = await page.$eval('spa-router', async (router) => [
    await router.navigate('/next'),
    await router.setQuery({ q: 1 }),
    await router.navigate(router.ownerDocument.querySelector('a').href),
    await router.back(),
  ]);
  assert.deepEqual(results, [true, true, true, true]);
  await shows('/next?q=1');
  assert.deepEqual(await page.evaluate('[history.state.golymer.href, isSameDocument]'), [
    `http://${host}/next?q=1`,
    true,
  ]);
  assert.deepEqual(errors, []);
});
