import { measureSize } from './bundle.js';
import { medians, sampleApps, withRatios } from './compare.js';
import { openApp } from './pages.js';
import { round } from './statistics.js';

export const TABLE_APPS = {
  golymer: 'golymer.js',
  classes: 'golymer-classes.js',
  DOM: 'dom.js',
  Solid: 'solid.jsx',
  Lit: 'lit.js',
  Polymer: 'polymer.js',
  Vue: 'vue.js',
  innerHTML: 'inner-html.js',
};
export const ELEMENT_APPS = {
  golymer: 'golymer.js',
  DOM: 'dom.js',
  'DOM with events': 'dom-events.js',
  Lit: 'lit.js',
  Polymer: 'polymer.js',
};
// These steps are short, so with as few rounds as the table has, noise moves their ratio by a quarter.
const ELEMENT_ROUNDS_FACTOR = 4;
const HEAP_ROWS = 10_000;

const only = (apps, names) =>
  Object.fromEntries(Object.entries(apps).filter(([name]) => names.includes(name)));

function timeTables(title, samples, baseline) {
  return {
    [`${title}: script, ms`]: withRatios(medians(samples, 'script'), baseline),
    [`${title}: script and layout, ms`]: withRatios(medians(samples, 'layout'), baseline),
  };
}

async function heapAfter(page, rows) {
  const shown = await page.evaluate((count) => window.steps.show(count), rows);
  if (shown !== rows) throw new Error(`${shown} rows are shown, not ${rows}`);
  const session = await page.createCDPSession();
  for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize;
}

/** Each suite gives its tables by title. */
export const suites = {
  async table({ browser, apps, rounds }) {
    return timeTables(
      'Keyed table',
      await sampleApps(browser, 'table', only(TABLE_APPS, apps), rounds),
      'Solid',
    );
  },
  async 'long-table'({ browser, apps, rounds }) {
    const pair = only(only(TABLE_APPS, ['golymer', 'Solid']), apps);
    const samples = await sampleApps(browser, 'table', pair, rounds, 'smallStepsAmongMany');
    return { 'Small steps among 10,000 rows: script, ms': withRatios(medians(samples, 'script'), 'Solid') };
  },
  async scaling({ browser, rounds }) {
    const table = medians(
      await sampleApps(browser, 'table', only(TABLE_APPS, ['golymer']), rounds, 'pushes'),
      'script',
    );
    const [few, many] = Object.values(table);
    return { 'Scaling: script, ms': { ...table, ratio: { golymer: round(many.golymer / few.golymer) } } };
  },
  async elements({ browser, apps, rounds }) {
    const samples = await sampleApps(
      browser,
      'elements',
      only(ELEMENT_APPS, apps),
      rounds * ELEMENT_ROUNDS_FACTOR,
    );
    return timeTables('Elements', samples, 'Lit');
  },
  async heap({ browser, apps }) {
    const bytes = {};
    for (const [name, file] of Object.entries(only(TABLE_APPS, apps))) {
      const page = await openApp(browser, 'table', file);
      await heapAfter(page, 100);
      const empty = await heapAfter(page, 0);
      bytes[name] = round(((await heapAfter(page, HEAP_ROWS)) - empty) / HEAP_ROWS, 0);
      await page.browserContext().close();
    }
    return { 'JavaScript heap, with the data': { 'bytes per row': bytes } };
  },
  async size({ apps }) {
    const sizes = {};
    for (const [name, file] of Object.entries(only(TABLE_APPS, apps))) sizes[name] = await measureSize(file);
    return { 'Table app, bytes': sizes };
  },
  async 'data-table'({ browser }) {
    const { measureDataTable } = await import('./data-table/measure.js');
    const { measureLoads } = await import('./data-table/size.js');
    return {
      'md-data-table, ms': await measureDataTable(browser),
      'md-data-table, gzipped bytes': (await measureLoads()).bytes,
    };
  },
  async lists({ browser, rounds }) {
    const { measureLists } = await import('./lists/measure.js');
    return measureLists(browser, rounds);
  },
  async 'first-visit'({ browser }) {
    const { measureFirstVisit } = await import('./first-visit/measure.js');
    return { "A first visit to the starter's list page": await measureFirstVisit(browser) };
  },
  async hot({ browser, rounds }) {
    const { measureHotReplacement } = await import('./hot/measure.js');
    return { 'From saving an edit to seeing it, ms': await measureHotReplacement(browser, rounds) };
  },
  async check({ rounds }) {
    const { measureCheck } = await import('./check/measure.js');
    return { 'Checking the starter, ms': await measureCheck(rounds) };
  },
  async controls({ browser, rounds }) {
    const { measureControls } = await import('./controls/measure.js');
    return { 'Creating 200 controls, ms': await measureControls(browser, rounds) };
  },
};
