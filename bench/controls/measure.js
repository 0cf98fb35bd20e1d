import { openApp } from '../pages.js';
import { median, round } from '../statistics.js';

const WARM_UP_ROUNDS = 3;

/** Median milliseconds to create 200 of each control and of its baseline, as rows for `console.table`. */
export async function measureControls(browser, rounds = 15) {
  const page = await openApp(browser, 'controls', 'golymer.js');
  try {
    const samples = [];
    for (let turn = 0; turn < WARM_UP_ROUNDS + rounds; turn++) {
      const sample = await page.evaluate((number) => window.steps.round(number), turn);
      if (turn >= WARM_UP_ROUNDS) samples.push(sample);
    }
    const table = {};
    for (const name of Object.keys(samples[0])) {
      const middle = (side, figure) => median(samples.map((sample) => sample[name][side][figure]));
      const ratio = (figure) => round(middle('control', figure) / middle('baseline', figure));
      table[name] = {
        script: round(middle('control', 'script')),
        'baseline script': round(middle('baseline', 'script')),
        ratio: ratio('script'),
        'ratio with layout': ratio('layout'),
      };
    }
    return table;
  } finally {
    await page.close();
  }
}
