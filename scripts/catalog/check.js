import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { axeOptions, describeViolations, exposeInternals } from '../../test/support/axe-rules.js';

const axeSource = readFileSync(fileURLToPath(import.meta.resolve('axe-core/axe.min.js')), 'utf8');

const screens = { desktop: { width: 1280, height: 800 }, phone: { width: 375, height: 720 } };

/** Opens a tab that collects, in `problems`, its console errors and its failed or third-party requests. */
export async function openWatchedPage(browser, origin) {
  const page = await (await browser.createBrowserContext()).newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(`Uncaught: ${error?.message ?? error}`));
  page.on('console', (message) => {
    if (message.type() !== 'error') return;
    const isRequest = message.text().startsWith('Failed to load');
    problems.push(`Console error: ${message.text()}${isRequest ? ` ${message.location().url}` : ''}`);
  });
  page.on('request', (request) => {
    const url = new URL(request.url());
    if (/^https?:/.test(url.protocol) && url.origin !== origin) problems.push(`Third-party request: ${url}`);
  });
  await page.evaluateOnNewDocument(exposeInternals);
  page.setDefaultTimeout(60_000);
  return { page, problems, origin };
}

/** Runs in the page: waits for fonts, renders and every animation that has an end. */
async function settle() {
  const elementsIn = (root) =>
    [...root.querySelectorAll('*')].flatMap((node) => [
      node,
      ...(node.shadowRoot ? elementsIn(node.shadowRoot) : []),
    ]);
  const frame = () => new Promise(requestAnimationFrame);
  await frame();
  await Promise.allSettled(elementsIn(document).map((element) => element.updateComplete));
  await frame();
  await document.fonts.ready;
  const roots = [document, ...elementsIn(document).flatMap((element) => element.shadowRoot ?? [])];
  const ending = roots
    .flatMap((root) => root.getAnimations())
    .filter(({ playState, effect }) => playState === 'running' && effect.getComputedTiming().endTime < 3000);
  await Promise.allSettled(ending.map((animation) => animation.finished));
}

async function open({ page, problems, origin }, { id, type }, scheme) {
  // The accessibility addon would run axe at the same time as we do.
  const query = new URLSearchParams({ id, viewMode: type, globals: `scheme:${scheme};a11y.manual:!true` });
  await page.goto('about:blank');
  problems.length = 0;
  await page.setViewport(screens.desktop);
  await page.goto(`${origin}/iframe.html?${query}`);
  await page.waitForFunction(
    (type) => {
      if (document.body.matches('.sb-show-errordisplay, .sb-show-nopreview')) return true;
      const { currentRender, storyRenders = [] } = window.__STORYBOOK_PREVIEW__ ?? {};
      const isDone = (render) => ['finished', 'errored'].includes(render?.phase);
      if (type === 'story') return isDone(currentRender);
      return document.querySelector('.sbdocs-content > *') && storyRenders.every(isDone);
    },
    {},
    type,
  );
  await page.evaluate(settle);
  const failure = await page.evaluate(
    () =>
      document.body.matches('.sb-show-errordisplay, .sb-show-nopreview') &&
      (document.querySelector('#error-message')?.textContent || 'no preview'),
  );
  if (failure) problems.push(`Did not render: ${failure}`);
}

async function saveScreenshots(page, folder, name) {
  mkdirSync(folder, { recursive: true });
  for (const [screen, size] of Object.entries(screens)) {
    await page.setViewport(size);
    await page.evaluate(settle);
    await page.screenshot({ path: join(folder, `${name}.${screen}.png`), fullPage: true });
  }
}

/** Runs in the page: the tags whose page the current story is on. */
function documentedTags() {
  const { component, subcomponents = {} } = window.__STORYBOOK_PREVIEW__.currentRender?.story ?? {};
  return [component, ...Object.values(subcomponents)].filter((tag) => typeof tag === 'string');
}

/** Runs in the page: the ids of the catalog pages it links to. */
function linkedIds() {
  return [...document.querySelectorAll('.sbdocs-content a[href*="?path=/"]')].map(
    (link) => new URL(link.href).searchParams.get('path').split('/')[2],
  );
}

/** Opens one entry of the catalog's index. Gives what is wrong with it, and the tags it documents. */
export async function checkEntry(tab, entry, { scheme, entries, screenshots }) {
  const { page, problems } = tab;
  let tags = [];
  try {
    await open(tab, entry, scheme);
    if (entry.type === 'story') {
      tags = await page.evaluate(documentedTags);
      await page.evaluate(axeSource);
      const { violations } = await page.evaluate(
        (options) => window.axe.run('#storybook-root', options),
        axeOptions(),
      );
      if (violations.length) problems.push(describeViolations(violations));
    } else {
      for (const id of await page.evaluate(linkedIds)) {
        if (!entries[id]) problems.push(`Link to a page that does not exist: ${id}`);
      }
    }
    if (screenshots) await saveScreenshots(page, screenshots, `${entry.id}.${scheme}`);
  } catch (error) {
    problems.push(`Could not be checked: ${error.message}`);
  }
  return { problems: [...new Set(problems)], tags };
}
