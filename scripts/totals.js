import { appendFileSync } from 'node:fs';

/** Prints a suite's totals, and adds them to the file in which `.ci/run` collects all suites'. */
export function reportTotals(suite, { passed, failed, skipped = 0 }) {
  console.log(`${suite}: ${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`);
  if (process.env.TOTALS_FILE) appendFileSync(process.env.TOTALS_FILE, `${passed} ${failed} ${skipped}\n`);
}
