import { once } from 'node:events';
import { createServer } from 'node:http';
import { bundle } from './bundle.js';

// Cross-origin isolation sharpens performance.now() from 100 to 5 microseconds.
const ISOLATED = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** Opens one app of a suite in a page and a process of its own, with the suite's steps as `window.steps`. */
export async function openApp(browser, suite, file, options) {
  const script = await bundle(
    `import * as app from './${suite}/${file}';
     import { createSteps } from './${suite}/steps.js';
     window.steps = createSteps(app);`,
    options,
  );
  const server = createServer(({ url }, response) => {
    const isScript = url === '/app.js';
    response.writeHead(200, { ...ISOLATED, 'Content-Type': isScript ? 'text/javascript' : 'text/html' });
    response.end(isScript ? script : '<!doctype html><script type="module" src="/app.js"></script>');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const page = await (await browser.createBrowserContext()).newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    return page;
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
