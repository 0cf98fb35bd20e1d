import { openApp } from '../pages.js';
import { roundedMedian } from '../statistics.js';

const SIZES = [10_000, 100_000];
const RUNS = 5;

/** Median times of md-data-table in milliseconds, and its node count, as rows for `console.table`. */
export async function measureDataTable(browser) {
  const page = await openApp(browser, 'data-table', 'golymer.js');
  const run = (count) => page.evaluate((rows) => window.steps.run(rows), count);
  try {
    // The timer collects garbage before each step if the browser was started with --expose-gc.
    await page.evaluate(() => void (globalThis.gc ??= () => {}));
    await run(3000);
    const table = {};
    for (const count of SIZES) {
      const runs = [];
      while (runs.length < RUNS) runs.push(await run(count));
      const middle = (name) => roundedMedian(runs.flatMap((result) => result[name]));
      const figures = { 'first render': middle('firstRender'), 'scroll step': middle('scrolls') };
      for (const name of Object.keys(runs[0].changes)) {
        figures[name] = roundedMedian(runs.map(({ changes }) => changes[name].total));
        figures[`${name}: longest block`] = roundedMedian(runs.map(({ changes }) => changes[name].longest));
      }
      figures.nodes = Math.max(...runs.map(({ nodes }) => nodes));
      for (const [name, figure] of Object.entries(figures))
        (table[name] ??= {})[`${count.toLocaleString('en')} rows`] = figure;
    }
    return table;
  } finally {
    await page.close();
  }
}
