import { exposeInternals } from '../../test/support/axe-rules.js';

/** Opens a tab that collects, in `problems`, its console's errors and warnings and its failed or third-party requests. */
export async function openWatchedPage(browser, origin) {
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(`Uncaught: ${error?.message ?? error}`));
  page.on('console', (message) => {
    const kind = { error: 'error', warn: 'warning' }[message.type()];
    if (!kind) return;
    const isRequest = message.text().startsWith('Failed to load');
    problems.push(`Console ${kind}: ${message.text()}${isRequest ? ` ${message.location().url}` : ''}`);
  });
  page.on('request', (request) => {
    const url = new URL(request.url());
    if (/^https?:/.test(url.protocol) && url.origin !== origin) problems.push(`Third-party request: ${url}`);
  });
  await page.evaluateOnNewDocument(exposeInternals);
  page.setDefaultTimeout(60_000);
  return { page, problems, origin, isStale: true };
}

/** Runs in the page: waits for renders and fonts, and takes every animation that has an end to it. */
export async function settle() {
  const elementsIn = (root) =>
    [...root.querySelectorAll('*')].flatMap((node) => [
      node,
      ...(node.shadowRoot ? elementsIn(node.shadowRoot) : []),
    ]);
  const frame = () => new Promise(requestAnimationFrame);
  // The end of one animation can start the next.
  for (let round = 0; round < 5; round++) {
    await frame();
    await Promise.allSettled(elementsIn(document).map((element) => element.updateComplete));
    await frame();
    await document.fonts.ready;
    const roots = [document, ...elementsIn(document).flatMap((element) => element.shadowRoot ?? [])];
    const ending = roots
      .flatMap((root) => root.getAnimations())
      .filter(
        ({ playState, effect }) => playState === 'running' && effect.getComputedTiming().endTime < 3000,
      );
    if (!ending.length) return;
    for (const animation of ending) animation.finish();
  }
}
