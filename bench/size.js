import { measureSize } from './bundle.js';

const LIMIT = 14_000;

const { minified, gzipped } = await measureSize('golymer.js');
console.log(`Table app: ${minified} bytes minified, ${gzipped} gzipped (limit ${LIMIT})`);
if (gzipped > LIMIT) {
  console.error(`That is ${gzipped - LIMIT} bytes over the limit.`);
  process.exitCode = 1;
}
