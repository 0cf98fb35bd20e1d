import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { installedProject } from '../../test/tools/support/installed.js';
import { median, round } from '../statistics.js';

const COMMANDS = {
  tsc: ['node_modules/typescript/bin/tsc', '--noEmit'],
  'golymer check': ['node_modules/golymer/bin/golymer.js', 'check'],
};

/** The median wall time of each command on the starter, against the packed golymer. They take turns. */
export async function measureCheck(rounds) {
  const cwd = await installedProject();
  cpSync(join(cwd, 'node_modules/golymer/starter'), cwd, { recursive: true });
  const samples = { tsc: [], 'golymer check': [] };
  for (let count = 0; count < rounds; count++) {
    for (const [name, args] of Object.entries(COMMANDS)) {
      const start = performance.now();
      // It throws if the command finds an error, which might have cut its work short.
      execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });
      samples[name].push(performance.now() - start);
    }
  }
  const [tsc, check] = Object.values(samples).map((times) => round(median(times), 0));
  return { starter: { tsc, 'golymer check': check, ratio: round(check / tsc) } };
}
