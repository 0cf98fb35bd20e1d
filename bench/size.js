import { measureSize } from './bundle.js';

// Just above today's size, so that it cannot grow unseen. Lower it as the app nears the goal.
const LIMIT = 30_200;
const GOAL = 24_000;

const { minified, gzipped } = await measureSize('golymer.js');
console.log(`Table app: ${minified} bytes minified, ${gzipped} gzipped (limit ${LIMIT}, goal ${GOAL})`);
if (gzipped > LIMIT) {
  console.error(`That is ${gzipped - LIMIT} bytes over the limit.`);
  process.exitCode = 1;
}
