import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { after } from 'node:test';

/** The project's own tsserver, started as an editor starts it. Gives a function that makes a request. */
export function startServer(folder) {
  const script = join(folder, 'node_modules/typescript/lib/tsserver.js');
  const server = spawn(process.execPath, [script, '--disableAutomaticTypingAcquisition'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  after(() => server.kill());

  const waiting = new Map();
  createInterface({ input: server.stdout }).on('line', (line) => {
    const message = line.startsWith('{') && JSON.parse(line);
    waiting.get(message.request_seq)?.(message);
  });
  server.on('exit', () => waiting.forEach((answer) => answer({ message: 'tsserver has stopped' })));

  return async function request(command, args) {
    const seq = waiting.size + 1;
    server.stdin.write(`${JSON.stringify({ seq, type: 'request', command, arguments: args })}\n`);
    const { success, message, body } = await new Promise((resolve) => waiting.set(seq, resolve));
    if (!success && message !== 'No content available.') throw new Error(`${command}: ${message}`);
    return body;
  };
}
