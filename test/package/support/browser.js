import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { launchChrome } from '../../../scripts/browsers/chrome.js';

const types = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript', '.css': 'text/css' };
let browser;

/** Serves files exactly as they are, as a static host does. */
async function serve(folder) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    if (pathname === '/favicon.ico') return response.writeHead(204).end();
    const file = pathname.replace(/\/$/, '/index.html');
    const body = await readFile(join(folder, file)).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { 'content-type': types[extname(file)] ?? 'text/plain' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** Opens a page of a folder and calls `use(page, requestedPaths)`. Any error or warning of the page fails. */
export async function visit(folder, path, use) {
  const page = await (await (browser ??= launchChrome())).newPage();
  const server = await serve(folder);
  const problems = [];
  const requested = [];
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => /error|warn/.test(message.type()) && problems.push(message.text()));
  page.on('request', (request) => requested.push(new URL(request.url()).pathname));
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
    assert.deepEqual(problems, []);
    await use(page, requested);
    assert.deepEqual(problems, []);
  } finally {
    await page.close();
    server.close();
    server.closeAllConnections();
  }
}

export async function closeBrowser() {
  await (await browser)?.close();
}

export function htmlPage(body) {
  return `<!doctype html><html lang="en"><title>Page</title>${body}`;
}

/** Waits for an element. Without `visible`, Puppeteer would not notice one that appears in a shadow root. */
export function shown(page, selector) {
  return page.waitForSelector(selector, { visible: true });
}

/** Uses the README's element as a person would. */
export async function useReadmeExample(page) {
  const element = await shown(page, 'my-awesome-element:defined');
  const state = () =>
    element.evaluate((host) => ({
      text: host.shadowRoot.querySelector('input').value,
      attribute: host.getAttribute('bar-attr'),
      note: host.shadowRoot.querySelector('p').textContent,
      canClear: !host.shadowRoot.querySelector('button').disabled,
    }));
  const showing = (text) => ({ text, attribute: text, note: `${text.length} letters`, canClear: !!text });

  const { height, asked } = await element.evaluate((host) => ({
    height: host.offsetHeight,
    asked: Number(host.getAttribute('foo-attr')),
  }));
  assert.equal(height, asked);
  const first = await state();
  assert.deepEqual(first, showing(first.attribute));

  await page.click('my-awesome-element >>> input');
  await page.keyboard.press('End');
  await page.keyboard.type(' you');
  assert.deepEqual(await state(), showing(`${first.text} you`));

  await page.click('my-awesome-element >>> button');
  assert.deepEqual(await state(), showing(''));
  await page.keyboard.type('again');
  assert.deepEqual(await state(), showing('again'));
}
