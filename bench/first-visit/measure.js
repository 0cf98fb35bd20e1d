import { median } from '../statistics.js';
import { hostStarter, visit } from './visit.js';

/** The compressed bytes of a first visit to the starter, and its median times on slow 4G with a slowed processor. */
export async function measureFirstVisit(browser, rounds = 5) {
  const host = await hostStarter();
  try {
    // This visit also has the host compress its files, which is then no part of the times.
    const { bytes } = await visit(browser, host);
    const samples = [];
    while (samples.length < rounds) samples.push((await visit(browser, host, { isSlow: true })).times);
    const timeOf = (name) => ({ golymer: Math.round(median(samples.map((times) => times[name]))) });
    return {
      ...Object.fromEntries(
        Object.entries(bytes).map(([kind, size]) => [`${kind}, bytes`, { golymer: size }]),
      ),
      'rows show, ms': timeOf('rows'),
      'icons show, ms': timeOf('icons'),
    };
  } finally {
    await host.close();
  }
}
