import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { launchChrome } from '../../../scripts/browsers/chrome.js';
import { buildStarter, serveStarter } from './server.js';
import { User } from './user.js';

/**
 * Builds the starter for production, and gives a function that declares a test of it. Each test gets a
 * new server and a new browser profile, and fails if the page reports an error.
 */
export function builtStarter() {
  const outDir = mkdtempSync(join(tmpdir(), 'golymer-starter-'));
  let browser;
  before(async () => {
    await buildStarter(outDir);
    browser = await launchChrome();
  });
  after(async () => {
    await browser?.close();
    rmSync(outDir, { recursive: true, force: true });
  });

  return (name, body) =>
    test(name, async (t) => {
      const server = await serveStarter(outDir);
      const profile = await browser.createBrowserContext();
      t.after(() => profile.close().finally(server.stop));
      const tabs = [];
      const newTab = async () => {
        const page = await profile.newPage();
        await page.setViewport({ width: 1280, height: 900 });
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
        tabs.push(new User(page, server.origin));
        return tabs.at(-1);
      };
      await body({ user: await newTab(), server, newTab });
      assert.deepEqual(
        tabs.flatMap((tab) => tab.errors),
        [],
      );
    });
}
