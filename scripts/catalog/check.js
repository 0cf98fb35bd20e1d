import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { axeOptions, describeViolations } from '../../test/support/axe-rules.js';
import { findLayoutFaults } from './layout.js';
import { runPasted } from './pasted.js';
import { documentedTags, screens, show, shownSource, undefinedTags } from './preview.js';
import { settle } from './tab.js';

const axeSource = readFileSync(fileURLToPath(import.meta.resolve('axe-core/axe.min.js')), 'utf8');

/** The ways in which a story's layout is tried. */
const layouts = [
  { name: 'On a phone', screen: 'phone' },
  { name: 'On a landscape phone', screen: 'landscape' },
  { name: 'At 200% text', screen: 'desktop', textSize: '200%' },
  { name: 'Right to left', screen: 'desktop', direction: 'rtl' },
];

/** Runs a step, and says of each problem that it adds where it arose. */
async function during(name, { problems }, step) {
  const earlier = problems.length;
  await step();
  problems.push(...problems.splice(earlier).map((problem) => `${name}: ${problem}`));
}

async function screenshot(page, folder, name, fullPage = true) {
  mkdirSync(folder, { recursive: true });
  await page.screenshot({ path: join(folder, `${name}.png`), fullPage });
}

async function checkAccessibility({ page, problems }) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axeSource);
  const violations = await page.evaluate(
    async (options) => (await window.axe.run('#storybook-root', options)).violations,
    axeOptions(),
  );
  if (violations.length) problems.push(describeViolations(violations));
}

async function checkLayouts(tab, entry, screenshots) {
  const { page, problems } = tab;
  const setTextSize = (size) =>
    page.evaluate((size) => void (document.documentElement.style.fontSize = size), size);
  for (const { name, screen, textSize = '', direction } of layouts) {
    await during(name, tab, async () => {
      await setTextSize(textSize);
      await page.setViewport(screens[screen]);
      await (direction ? show(tab, entry, { direction }) : page.evaluate(settle));
      let faults = await page.evaluate(findLayoutFaults);
      // An element that measures itself can take some frames to follow.
      for (let tries = 0; faults.length && tries < 5; tries++) {
        await page.evaluate(settle);
        faults = await page.evaluate(findLayoutFaults);
      }
      problems.push(...faults);
      const file = `${entry.id}.${name.toLowerCase().replace(/\W+/g, '-')}`;
      if (faults.length && screenshots) await screenshot(page, screenshots, file, false);
    });
  }
}

async function checkSource(tab, { id }) {
  const source = await (await tab.page.waitForFunction(shownSource, {}, id)).jsonValue();
  await during('When its source is pasted', tab, () => runPasted(tab, source));
}

/** Runs in the page: the ids of the catalog pages it links to. */
function linkedIds() {
  const linksIn = (root) =>
    [...root.querySelectorAll('*')].flatMap((node) => [
      node,
      ...(node.shadowRoot ? linksIn(node.shadowRoot) : []),
    ]);
  return linksIn(document.querySelector('.sbdocs-content'))
    .filter((node) => node.matches('a[href*="?path=/"]'))
    .map((link) => new URL(link.href).searchParams.get('path').split('/')[2]);
}

/**
 * Opens one entry of the catalog's index. Gives what is wrong with it, and the tags it documents. A story's
 * layout and source do not depend on the scheme, so they are tried in the light one.
 */
export async function checkEntry(tab, entry, { scheme, entries, screenshots, hasRunner }) {
  const { page, problems } = tab;
  let tags = [];
  try {
    await page.setViewport(screens.desktop);
    await show(tab, entry, { scheme });
    if (entry.type === 'story') {
      tags = await page.evaluate(documentedTags);
      for (const tag of await page.evaluate(undefinedTags)) problems.push(`<${tag}> is not imported`);
      await checkAccessibility(tab);
    } else {
      for (const id of await page.evaluate(linkedIds)) {
        if (!entries[id]) problems.push(`Link to a page that does not exist: ${id}`);
      }
    }
    for (const screen of screenshots ? ['phone', 'desktop'] : []) {
      await page.setViewport(screens[screen]);
      await page.evaluate(settle);
      await screenshot(page, screenshots, `${entry.id}.${scheme}.${screen}`);
    }
    if (entry.type === 'story' && scheme === 'light') {
      await checkLayouts(tab, entry, screenshots);
      if (hasRunner) await checkSource(tab, entry);
    }
  } catch (error) {
    problems.push(`Could not be checked: ${error.message}`);
    tab.isStale = true;
  }
  return { problems: [...new Set(problems.splice(0))], tags };
}
