import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { shellEnv } from '../../support/packed.js';
import { eventually } from './user.js';

/** Runs an npm script that starts Vite, on a free port and until the test ends. Gives the origin it prints. */
export async function serveScript(test, script, cwd) {
  const env = { ...shellEnv(), NO_COLOR: '1' };
  // A process group of its own lets npm and Vite be stopped together.
  const child = spawn('npm', ['run', script, '--', '--port', '0'], { cwd, env, detached: true });
  const closed = once(child, 'close');
  test.after(async () => {
    if (child.exitCode === null) process.kill(-child.pid);
    await closed;
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  return eventually(() => {
    const origin = output.match(/Local: +(http:\/\/localhost:\d+)\//)?.[1];
    assert.ok(origin, `npm run ${script} printed no address:\n${output}`);
    return origin;
  }, 120_000);
}
