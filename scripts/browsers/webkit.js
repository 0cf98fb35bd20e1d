import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { isFile, onPath } from './find.js';

function findProgram(name) {
  const path = onPath([name]).find(isFile);
  if (path) return path;
  throw new Error(
    `${name} was not found. WebKit runs on Linux only (on Debian: apt-get install webkit2gtk-driver xvfb).`,
  );
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function waitForDriver(driver, port) {
  for (let attempt = 0; attempt < 600 && driver.exitCode === null; attempt++) {
    if (await fetch(`http://127.0.0.1:${port}/status`).catch(() => false)) return;
    await delay(100);
  }
  throw new Error('WebKitWebDriver did not start. Run it by hand to see why.');
}

/** Finds the programs that WebKitGTK needs, and gives a function that starts its driver on a virtual screen. */
export function findWebKit() {
  const [driverPath, xvfbPath] = ['WebKitWebDriver', 'Xvfb'].map(findProgram);

  return async function start() {
    const children = [];
    const stop = () => {
      // Each leads a process group, so the browser ends with its driver.
      for (const child of children.splice(0)) if (child.exitCode === null) process.kill(-child.pid);
    };
    process.once('exit', stop);

    const xvfb = spawn(xvfbPath, ['-displayfd', '1', '-screen', '0', '2000x1400x24', '-nolisten', 'tcp'], {
      stdio: ['ignore', 'pipe', 'ignore'],
      detached: true,
    });
    children.push(xvfb);
    const [display] = await Promise.race([once(xvfb.stdout, 'data'), once(xvfb.stdout, 'end')]);
    if (!display) throw new Error('Xvfb did not start. Run it by hand to see why.');

    const port = await freePort();
    const driver = spawn(driverPath, [`--port=${port}`, '--host=127.0.0.1'], {
      stdio: 'ignore',
      detached: true,
      env: {
        ...process.env,
        DISPLAY: `:${String(display).trim()}`,
        GDK_BACKEND: 'x11',
        NO_AT_BRIDGE: '1',
        // With no GPU, compositing only costs time.
        WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      },
    });
    children.push(driver);
    await waitForDriver(driver, port);
    return { port, stop };
  };
}
