// Node 20 takes no glob after --test, so this finds the files. Arguments name files to run instead.
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { filesIn, root } from './project.js';
import { reportTotals } from './totals.js';

const named = process.argv.slice(2);
const files = named.length ? named : filesIn('test', /\.node\.js$/).map((path) => root + path);

const totals = { passed: 0, failed: 0, skipped: 0 };
// Some files build, pack and drive a browser, so they take turns.
const results = run({ files, concurrency: 1 });
results.on('test:pass', ({ details, skip, todo }) => {
  if (details.type !== 'suite') totals[skip || todo ? 'skipped' : 'passed']++;
});
results.on('test:fail', ({ details, todo }) => {
  if (todo) totals.skipped++;
  else if (details.error?.failureType !== 'subtestsFailed') totals.failed++;
});

for await (const text of results.compose(new spec())) process.stdout.write(text);
reportTotals('Node', totals);
if (totals.failed || !totals.passed) process.exitCode = 1;
