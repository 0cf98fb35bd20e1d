import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** A folder with these files, all executable, that lasts as long as the test. */
export function folderWith(test, files) {
  const folder = mkdtempSync(join(tmpdir(), 'golymer-'));
  test.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), typeof text === 'string' ? text : JSON.stringify(text), {
      mode: 0o755,
    });
  }
  return folder;
}

/** Runs a command, whose totals stay out of the real ones. Gives its exit status and all it printed. */
export async function run(command, args, { env, ...options } = {}) {
  const child = spawn(command, args, { ...options, env: { ...process.env, TOTALS_FILE: '', ...env } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const [status] = await once(child, 'close');
  return { status, output };
}
