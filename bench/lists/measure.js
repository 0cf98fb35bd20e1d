import { openApp } from '../pages.js';
import { roundedMedian } from '../statistics.js';

const ELEMENTS = { 'md-multi-select': 'multiSelect', 'md-tree': 'tree' };

/** The median time of each step with 10,000 items, as a table for each element. */
export async function measureLists(browser, rounds) {
  const page = await openApp(browser, 'lists', 'golymer.js');
  try {
    const tables = {};
    for (const [tag, method] of Object.entries(ELEMENTS)) {
      const run = () => page.evaluate((name) => window.steps[name](), method);
      const steps = Object.keys(await run());
      const runs = [];
      while (runs.length < rounds) runs.push(await run());
      tables[`${tag}, 10,000 items: script and layout, ms`] = Object.fromEntries(
        steps.map((step) => [step, { golymer: roundedMedian(runs.map((times) => times[step])) }]),
      );
    }
    return tables;
  } finally {
    await page.close();
  }
}
