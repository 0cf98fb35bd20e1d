import { openApp } from './pages.js';
import { geometricMean, mapValues, median, round, sum } from './statistics.js';

const WARM_UP_ROUNDS = 3;

/**
 * The samples of each app. Every round visits every app, each time starting with another, so that drift in the
 * machine hits all alike.
 */
export async function sampleApps(browser, suite, apps, rounds, method = 'round') {
  const visits = [];
  for (const [name, file] of Object.entries(apps))
    visits.push({ name, page: await openApp(browser, suite, file), samples: [] });
  for (let turn = 0; turn < WARM_UP_ROUNDS + rounds; turn++) {
    for (const index of visits.keys()) {
      const { page, samples } = visits[(index + turn) % visits.length];
      await page.bringToFront();
      const sample = await page.evaluate((name) => window.steps[name](), method);
      if (turn >= WARM_UP_ROUNDS) samples.push(sample);
    }
  }
  for (const { page } of visits) await page.browserContext().close();
  return Object.fromEntries(visits.map(({ name, samples }) => [name, samples]));
}

/** For each step, each app's median of one figure: `script` or `layout`. */
export function medians(samples, figure) {
  const [[firstSample]] = Object.values(samples);
  return mapValues(firstSample, (_, step) =>
    mapValues(samples, (ofApp) => round(median(ofApp.map((sample) => sample[step][figure])))),
  );
}

/** Adds the sum and the geometric mean against a baseline, and golymer's ratio in each step. */
export function withRatios(table, baseline) {
  const steps = Object.values(table);
  const perApp = (figure) => mapValues(steps[0], (_, app) => round(figure(app)));
  const sums = perApp((app) => sum(steps.map((step) => step[app])));
  if (!(baseline in sums && 'golymer' in sums)) return { ...table, sum: sums };
  return {
    ...mapValues(table, (step) => ({ ...step, [`÷ ${baseline}`]: round(step.golymer / step[baseline]) })),
    sum: sums,
    [`sum ÷ ${baseline}`]: perApp((app) => sums[app] / sums[baseline]),
    [`geometric mean ÷ ${baseline}`]: perApp((app) =>
      geometricMean(steps.map((step) => step[app] / step[baseline])),
    ),
  };
}
