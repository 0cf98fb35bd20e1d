import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchChrome } from '../scripts/browsers/chrome.js';
import { joinRuns } from './statistics.js';
import { ELEMENT_APPS, TABLE_APPS, suites } from './suites.js';

const { values: flags } = parseArgs({
  options: {
    runs: { type: 'string', default: '1' },
    rounds: { type: 'string', default: '15' },
    suites: { type: 'string', default: Object.keys(suites).join() },
    apps: { type: 'string', default: Object.keys({ ...TABLE_APPS, ...ELEMENT_APPS }).join() },
  },
});

const names = flags.suites.split(',');
const unknown = names.find((name) => !Object.hasOwn(suites, name));
if (unknown)
  throw new Error(`There is no suite "${unknown}". Choose from: ${Object.keys(suites).join(', ')}.`);
for (const flag of ['runs', 'rounds'])
  if (!(flags[flag] >= 1)) throw new Error(`--${flag} takes a number from 1 up, not "${flags[flag]}".`);

/** One run of a suite, in a browser of its own. */
async function runOnce(name) {
  const browser = await launchChrome({ args: ['--js-flags=--expose-gc'] });
  try {
    const tables = await suites[name]({ browser, apps: flags.apps.split(','), rounds: Number(flags.rounds) });
    return { version: await browser.version(), tables };
  } finally {
    await browser.close();
  }
}

console.log(`${cpus().length} × ${cpus()[0].model}. Medians of ${flags.runs} × ${flags.rounds} rounds.`);
for (const name of names) {
  const runs = [];
  while (runs.length < flags.runs) runs.push(await runOnce(name));
  for (const [title, table] of Object.entries(joinRuns(runs.map(({ tables }) => tables)))) {
    console.log(`\n${title} (${runs[0].version})`);
    console.table(table);
  }
}
