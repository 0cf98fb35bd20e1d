import { fromVariable, onPath, starts } from './find.js';

/** Puppeteer's launch options for the Firefox of this machine. */
export function firefoxOptions() {
  const places = [
    ...onPath(['firefox-esr', 'firefox']),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
  ];
  const executablePath = fromVariable('FIREFOX_PATH') ?? places.find((path) => starts(path));
  if (!executablePath) {
    throw new Error(
      'No Firefox was found. Install it (on Debian: apt-get install firefox-esr), or set FIREFOX_PATH to its program.',
    );
  }
  return { browser: 'firefox', executablePath, timeout: 120_000 };
}
