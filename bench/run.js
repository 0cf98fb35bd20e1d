import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchChrome } from '../scripts/browsers/chrome.js';
import { measureSize } from './bundle.js';
import { openApp } from './pages.js';

const TABLE_APPS = {
  golymer: 'golymer.js',
  DOM: 'dom.js',
  Solid: 'solid.jsx',
  Lit: 'lit.js',
  Polymer: 'polymer.js',
  Vue: 'vue.js',
  innerHTML: 'inner-html.js',
};
const ELEMENT_APPS = { golymer: 'golymer.js', DOM: 'dom.js', Lit: 'lit.js', Polymer: 'polymer.js' };
const WARM_UP_ROUNDS = 3;
// These steps are short, so with as few rounds as the table has, noise moves their ratio by a quarter.
const ELEMENT_ROUNDS_FACTOR = 4;
const HEAP_ROWS = 10_000;

const { values: flags } = parseArgs({
  options: {
    rounds: { type: 'string', default: '15' },
    suites: { type: 'string', default: 'table,scaling,elements,heap,size,data-table' },
    apps: { type: 'string', default: Object.keys(TABLE_APPS).join() },
  },
});

const round = (value, digits = 2) => Number(value.toFixed(digits));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const chosen = (apps) => Object.entries(apps).filter(([name]) => flags.apps.split(',').includes(name));

/** Every round visits every app, each time starting with another, so that drift in the machine hits all alike. */
async function measure(browser, suite, apps, { method = 'round', roundsFactor = 1 } = {}) {
  const runs = [];
  for (const [name, file] of apps)
    runs.push({ name, page: await openApp(browser, suite, file), samples: [] });
  for (let turn = 0; turn < WARM_UP_ROUNDS + flags.rounds * roundsFactor; turn++) {
    for (const index of runs.keys()) {
      const { page, samples } = runs[(index + turn) % runs.length];
      await page.bringToFront();
      const sample = await page.evaluate((name) => window.steps[name](), method);
      if (turn >= WARM_UP_ROUNDS) samples.push(sample);
    }
  }
  for (const { page } of runs) await page.browserContext().close();
  return runs;
}

function medians(runs, figure) {
  const table = {};
  for (const { name, samples } of runs) {
    for (const step of Object.keys(samples[0])) {
      (table[step] ??= {})[name] = round(median(samples.map((sample) => sample[step][figure])));
    }
  }
  return table;
}

function printTimes(title, runs, baseline) {
  for (const [figure, caption] of Object.entries({ script: 'script', layout: 'script and layout' })) {
    const table = medians(runs, figure);
    const perApp = (value) => Object.fromEntries(runs.map(({ name }) => [name, round(value(name))]));
    const sum = perApp((name) => Object.values(table).reduce((total, step) => total + step[name], 0));
    console.log(`\n${title}: ${caption}, median ms`);
    console.table({ ...table, sum, [`× ${baseline}`]: perApp((name) => sum[name] / sum[baseline]) });
  }
}

async function heapAfter(page, rows) {
  const shown = await page.evaluate((count) => window.steps.show(count), rows);
  if (shown !== rows) throw new Error(`${shown} rows are shown, not ${rows}`);
  const session = await page.createCDPSession();
  for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize;
}

const suites = {
  async table(browser) {
    printTimes('Keyed table', await measure(browser, 'table', chosen(TABLE_APPS)), 'Solid');
  },
  async scaling(browser) {
    const table = medians(
      await measure(browser, 'table', [['golymer', TABLE_APPS.golymer]], { method: 'pushes' }),
      'script',
    );
    const [few, many] = Object.values(table);
    console.log('\nScaling: script, median ms');
    console.table({ ...table, ratio: { golymer: round(many.golymer / few.golymer) } });
  },
  async elements(browser) {
    printTimes(
      'Elements',
      await measure(browser, 'elements', chosen(ELEMENT_APPS), { roundsFactor: ELEMENT_ROUNDS_FACTOR }),
      'Lit',
    );
  },
  async heap(browser) {
    const bytes = {};
    for (const [name, file] of chosen(TABLE_APPS)) {
      const page = await openApp(browser, 'table', file);
      await heapAfter(page, 100);
      const empty = await heapAfter(page, 0);
      bytes[name] = round(((await heapAfter(page, HEAP_ROWS)) - empty) / HEAP_ROWS, 0);
      await page.browserContext().close();
    }
    console.log('\nJavaScript heap, with the data');
    console.table({ 'bytes per row': bytes });
  },
  async size() {
    const sizes = {};
    for (const [name, file] of chosen(TABLE_APPS)) sizes[name] = await measureSize(file);
    console.log('\nTable app, bytes');
    console.table(sizes);
  },
  async 'data-table'(browser) {
    const { measureDataTable } = await import('./data-table/measure.js');
    console.log('\nmd-data-table: script, median ms');
    console.table(await measureDataTable(browser));
  },
};

const names = flags.suites.split(',');
const unknown = names.find((name) => !Object.hasOwn(suites, name));
if (unknown)
  throw new Error(`There is no suite "${unknown}". Choose from: ${Object.keys(suites).join(', ')}.`);
if (!(flags.rounds >= 1)) throw new Error(`--rounds takes a number from 1 up, not "${flags.rounds}".`);

const browser = await launchChrome({ args: ['--js-flags=--expose-gc'] });
try {
  console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0].model}, ${flags.rounds} rounds`);
  for (const name of names) await suites[name](browser);
} finally {
  await browser.close();
}
