import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { findChrome, launchChrome } from '../../scripts/browsers/chrome.js';
import { folderWith } from './support.js';

const working = '#!/bin/sh\nexit 0';
const skip = process.platform !== 'linux' || process.arch !== 'x64';

describe('finding Chrome', { skip }, () => {
  it('prefers CHROME_PATH', async (test) => {
    const PATH = folderWith(test, { mine: working, chromium: working });
    const { executablePath } = await findChrome({ env: { PATH, CHROME_PATH: join(PATH, 'mine') } });
    assert.equal(executablePath, join(PATH, 'mine'));
  });

  it('quotes a CHROME_PATH that is no file', async (test) => {
    const CHROME_PATH = folderWith(test, {});
    await assert.rejects(findChrome({ env: { CHROME_PATH } }), ({ message }) =>
      message.includes(`"${CHROME_PATH}"`),
    );
  });

  it('looks on the PATH, past a program that does not start', async (test) => {
    const PATH = folderWith(test, { chromium: '#!/bin/sh\nexit 1', 'chromium-browser': working });
    assert.equal((await findChrome({ env: { PATH } })).executablePath, join(PATH, 'chromium-browser'));
  });

  it('falls back on the build from npm, which draws text', async (test) => {
    const browser = await launchChrome(
      await findChrome({ env: { ...process.env, CHROME_PATH: '' }, places: [] }),
    );
    test.after(() => browser.close());
    const page = await browser.newPage();
    await page.setContent('<span>Text</span>');
    assert.ok(await page.$eval('span', (span) => span.offsetWidth));
  });

  it('says what to install when there is none', async () => {
    const nothing = findChrome({ env: {}, places: [], packaged: async () => undefined });
    await assert.rejects(nothing, /apt-get install chromium.*CHROME_PATH/);
  });
});
