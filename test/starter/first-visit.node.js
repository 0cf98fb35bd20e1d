import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hostStarter, visit } from '../../bench/first-visit/visit.js';
import { launchChrome } from '../../scripts/browsers/chrome.js';

const LIMITS = { script: 115_000, total: 200_000 };

test('a first visit to the list stays within its bytes, on a desktop and on a phone', async (t) => {
  const host = await hostStarter();
  t.after(host.close);
  const browser = await launchChrome();
  t.after(() => browser.close());
  for (const width of [1280, 360]) {
    const { bytes } = await visit(browser, host, { width });
    t.diagnostic(`${width}px: ${JSON.stringify(bytes)}`);
    for (const [kind, limit] of Object.entries(LIMITS)) {
      assert.ok(
        bytes[kind] <= limit,
        `${kind}: ${bytes[kind]} bytes, over ${limit}\n${[...host.sent].join('\n')}`,
      );
    }
  }
});
