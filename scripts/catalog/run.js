import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { preview } from 'vite';
import { launchChrome } from '../browsers/chrome.js';
import { readJson, root } from '../project.js';
import { reportTotals } from '../totals.js';
import { checkEntry } from './check.js';
import { openWatchedPage } from './tab.js';

function fail(message) {
  console.error(message);
  process.exit(1);
}

function readOptions() {
  const text = { type: 'string' };
  try {
    return parseArgs({ options: { filter: text, screenshots: text, catalog: text } }).values;
  } catch (error) {
    fail(`${error.message}\nOptions: --filter <part of an id>[,…] --screenshots <folder> --catalog <folder>`);
  }
}

const { filter, screenshots, catalog = join(root, 'storybook-static') } = readOptions();
if (!existsSync(join(catalog, 'index.json')))
  fail(`No catalog in ${catalog}. Run "npm run catalog:build" first.`);

const { entries } = readJson(join(catalog, 'index.json'));
const visits = Object.values(entries)
  .filter(({ id }) => !filter || filter.split(',').some((part) => id.includes(part)))
  .flatMap((entry) =>
    (entry.type === 'story' ? ['dark', 'light'] : ['light']).map((scheme) => ({ entry, scheme })),
  );
if (!visits.length)
  fail(`No story's id contains "${filter}". Ids look like "${Object.keys(entries).at(-1)}".`);

// Each story file gets a new page, where a tag that it forgets to import is not defined by another file.
const batches = new Map();
for (const visit of visits) {
  const { id, importPath = id } = visit.entry;
  const file = id.startsWith('manual-') ? 'manual' : importPath;
  batches.set(file, [...(batches.get(file) ?? []), visit]);
}
const waiting = batches.values();
const hasRunner = existsSync(join(catalog, 'runner'));

const totals = { passed: 0, failed: 0 };
function record(name, problems) {
  totals[problems.length ? 'failed' : 'passed']++;
  if (problems.length) console.error(`✗ ${name}\n${problems.join('\n').replace(/^/gm, '    ')}`);
}

const server = await preview({
  configFile: false,
  appType: 'mpa',
  build: { outDir: resolve(catalog) },
  preview: { host: '127.0.0.1', port: 0, headers: { 'Cache-Control': 'max-age=3600' } },
  // Chrome asks for this unbidden, and logs an error if it is missing.
  plugins: [
    {
      configurePreviewServer: ({ middlewares }) =>
        void middlewares.use('/favicon.ico', (_, response) => response.end()),
    },
  ],
});
const origin = `http://127.0.0.1:${server.httpServer.address().port}`;
const documented = new Set();

/** Each worker has a browser of its own: a tab behind another draws no frames, and a private one caches no compiled code. */
async function work() {
  const browser = await launchChrome({
    args: [
      // A third-party request is reported, and never leaves the machine.
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      '--no-proxy-server',
      // An emulated GPU is slower than none.
      '--disable-gpu',
      // These start a process for each page, which would compile the preview again.
      '--disable-features=BackForwardCache,ProactivelySwapBrowsingInstance',
    ],
  });
  try {
    const tab = await openWatchedPage(browser, origin);
    for (const batch of waiting) {
      tab.isStale = true;
      for (const { entry, scheme } of batch) {
        const { problems, tags } = await checkEntry(tab, entry, { scheme, entries, screenshots, hasRunner });
        for (const tag of tags) documented.add(tag);
        record(`${entry.id} (${scheme})`, problems);
        const done = totals.passed + totals.failed;
        if (done % 50 === 0) console.log(`Opened ${done} of ${visits.length}`);
      }
    }
  } finally {
    await browser.close();
  }
}

try {
  await Promise.all(Array.from({ length: Math.min(3, batches.size) }, work));
} finally {
  await server.close();
}

if (!filter) {
  const { modules } = readJson(join(root, 'custom-elements.json'));
  for (const tag of modules.flatMap(({ declarations }) =>
    declarations.flatMap(({ tagName }) => tagName ?? []),
  )) {
    record(
      `<${tag}>`,
      documented.has(tag) ? [] : ['No story has it as `component` or among `subcomponents`.'],
    );
  }
}

reportTotals('Catalog', totals);
if (totals.failed) process.exitCode = 1;
