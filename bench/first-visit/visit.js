// A first visit to the starter's list page, in a production build, from a host that compresses text with gzip.
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, preview } from 'vite';
import { root } from '../../scripts/project.js';

const config = { configFile: join(root, 'scripts/starter.config.js'), logLevel: 'error' };
const KINDS = { '.js': 'script', '.css': 'styles', '.woff2': 'fonts', '.woff': 'fonts' };

/** Lighthouse's slow 4G and its phone's processor. */
const SLOW_NETWORK = { download: (1.6 * 1024 * 1024) / 8, upload: (750 * 1024) / 8, latency: 150 };
const CPU_SLOWDOWN = 4;

/** Builds and serves the starter. `sent` has the size of each body that has gone out, by path. */
export async function hostStarter() {
  const outDir = mkdtempSync(join(tmpdir(), 'golymer-visit-'));
  await build({ ...config, build: { outDir, emptyOutDir: true } });
  const app = await preview({ ...config, build: { outDir }, preview: { host: '127.0.0.1', port: 0 } });
  const sent = new Map();
  const answers = new Map();

  async function answerTo(path) {
    const answer = await fetch(`http://127.0.0.1:${app.httpServer.address().port}${path}`);
    const type = answer.headers.get('content-type') ?? '';
    const body = Buffer.from(await answer.arrayBuffer());
    if (type.startsWith('font/')) return { headers: { 'content-type': type }, body };
    return { headers: { 'content-type': type, 'content-encoding': 'gzip' }, body: gzipSync(body) };
  }

  const server = createServer(async ({ url }, response) => {
    if (!answers.has(url)) answers.set(url, answerTo(url));
    const { headers, body } = await answers.get(url);
    sent.set(url, body.length);
    response.writeHead(200, headers).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    sent,
    async close() {
      server.close();
      server.closeAllConnections();
      await app.close();
      rmSync(outDir, { recursive: true, force: true });
    },
  };
}

/** Runs in the page: resolves with the times at which its rows and its icons show. */
function whenShown() {
  const find = (root, selector) =>
    root.querySelector(selector) ??
    [...root.querySelectorAll('*')]
      .map(({ shadowRoot }) => shadowRoot && find(shadowRoot, selector))
      .find(Boolean);
  const times = {};
  window.shown = new Promise((resolve) => {
    const look = () => {
      const hasIcons = [...document.fonts].some(
        ({ family, status }) => /icons|symbols/i.test(family) && status === 'loaded',
      );
      if (times.rows || find(document, 'a[href="/contacts/1"]')) times.rows ??= performance.now();
      if (times.rows && hasIcons) resolve({ ...times, icons: performance.now() });
      else requestAnimationFrame(look);
    };
    requestAnimationFrame(look);
  });
}

/** One visit with an empty cache. Gives the bytes by kind, and the milliseconds until rows and icons show. */
export async function visit(browser, host, { isSlow = false, width = 1280 } = {}) {
  const profile = await browser.createBrowserContext();
  try {
    const page = await profile.newPage();
    await page.setViewport({ width, height: 900 });
    if (isSlow)
      await Promise.all([
        page.emulateNetworkConditions(SLOW_NETWORK),
        page.emulateCPUThrottling(CPU_SLOWDOWN),
      ]);
    await page.evaluateOnNewDocument(whenShown);
    host.sent.clear();
    await page.goto(`${host.origin}/contacts`, { timeout: 120_000 });
    const times = await page.evaluate(() => window.shown);
    await page.waitForNetworkIdle({ timeout: 120_000 });
    const bytes = { script: 0, styles: 0, fonts: 0, other: 0, total: 0 };
    for (const [path, size] of host.sent) {
      bytes[KINDS[extname(path)] ?? 'other'] += size;
      bytes.total += size;
    }
    return { bytes, times };
  } finally {
    await profile.close();
  }
}
