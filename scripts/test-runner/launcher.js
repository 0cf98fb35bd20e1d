import { chromeLauncher } from '@web/test-runner-chrome';
import { chromeOptions, findFallback } from '../browsers/chrome.js';
import { firefoxOptions } from '../browsers/firefox.js';
import { withCommands } from './commands.js';

async function chrome(find) {
  return chromeLauncher({ launchOptions: await chromeOptions({ args: ['--js-flags=--expose-gc'] }, find) });
}

const launchers = {
  chrome,
  // What a machine with no browser gets.
  fallback: () => chrome(findFallback),
  firefox: () => Object.assign(chromeLauncher({ launchOptions: firefoxOptions() }), { name: 'Firefox' }),
  // Loaded on demand, since WebdriverIO is slow to import.
  webkit: async () => (await import('./webkit-launcher.js')).webkitLauncher(),
};

/**
 * The test runner's launcher for a value of `BROWSER`. Desktops use that variable too, for the program
 * that opens links, so any other value means Chrome.
 */
export async function launcherFor(name = '') {
  const key = name.toLowerCase();
  return withCommands(await launchers[Object.hasOwn(launchers, key) ? key : 'chrome']());
}
