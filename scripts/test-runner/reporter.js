import { reportTotals } from '../totals.js';

function testsOf(suite) {
  return suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : [];
}

/** Counts tests. A file that fails outside any test (an import error, a time-out) counts as one failure. */
export function countTests(sessions) {
  const totals = { passed: 0, failed: 0, skipped: 0 };
  for (const session of sessions) {
    const outcomes = testsOf(session.testResults).map(({ skipped, passed }) =>
      skipped ? 'skipped' : passed ? 'passed' : 'failed',
    );
    if (!session.passed && !outcomes.includes('failed')) outcomes.push('failed');
    for (const outcome of outcomes) totals[outcome]++;
  }
  return totals;
}

export const totalsReporter = {
  stop({ sessions }) {
    reportTotals(sessions[0]?.browser.name ?? 'Browser', countTests(sessions));
  },
};
