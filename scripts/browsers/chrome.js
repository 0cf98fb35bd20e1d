import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fromVariable, onPath, starts } from './find.js';

const names = ['google-chrome-stable', 'google-chrome', 'chromium', 'chromium-browser', 'microsoft-edge'];

function usualPlaces(env) {
  const applications = ['/Applications', join(homedir(), 'Applications')];
  const programFiles = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].filter(Boolean);
  return [
    ...onPath(names, env),
    '/opt/google/chrome/chrome',
    '/snap/bin/chromium',
    ...['Google Chrome', 'Chromium', 'Microsoft Edge'].flatMap((app) =>
      applications.map((folder) => join(folder, `${app}.app/Contents/MacOS`, app)),
    ),
    ...['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].flatMap((program) =>
      programFiles.map((folder) => join(folder, program)),
    ),
  ];
}

/** The Linux build inside @sparticuz/chromium, unpacked into the temporary folder on first use. */
async function packagedChromium(env) {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  // The package unpacks its NSS libraries only on AWS, but any bare machine needs them.
  const { inflate } = await import(new URL('lambdafs.js', import.meta.resolve('@sparticuz/chromium')));
  const archive = new URL('../../bin/al2023.tar.br', import.meta.resolve('@sparticuz/chromium'));
  const ownLibraries = async () => ({
    ...env,
    LD_LIBRARY_PATH: join(await inflate(fileURLToPath(archive)), 'lib'),
    FONTCONFIG_PATH: join(tmpdir(), 'fonts'),
  });
  const browserEnv = starts(executablePath, env) ? env : await ownLibraries();
  if (!starts(executablePath, browserEnv)) return undefined;
  // It comes without the helper that the sandbox needs.
  return { executablePath, env: browserEnv, headless: 'shell', args: ['--no-sandbox'] };
}

/** Looks at `CHROME_PATH`, then in the usual places, then takes the build from npm. Gives launch options. */
export async function findChrome({
  env = process.env,
  places = usualPlaces(env),
  packaged = packagedChromium,
} = {}) {
  const executablePath = fromVariable('CHROME_PATH', env) ?? places.find((path) => starts(path, env));
  if (executablePath) return { executablePath };
  let cause;
  const found = await packaged(env).catch((error) => void (cause = error));
  if (found) return found;
  throw new Error(
    'No Chrome was found. Install Google Chrome or Chromium (on Debian: apt-get install chromium), ' +
      'or set CHROME_PATH to its program.',
    { cause },
  );
}

/** The build from npm, whatever else is installed. Gives launch options. */
export async function findFallback({ env = process.env, packaged = packagedChromium } = {}) {
  const found = await packaged(env);
  if (found) return found;
  throw new Error('The Chromium of @sparticuz/chromium does not start here. It needs Linux on x64.');
}

/** Puppeteer's launch options for the Chrome that `find` gives, with `options` on top. */
export async function chromeOptions(options = {}, find = findChrome) {
  const found = await find();
  const args = new Set([
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-quic',
    ...(found.args ?? []),
    ...(options.args ?? []),
  ]);
  // Chrome refuses to start as root with its sandbox on.
  if (process.getuid?.() === 0) args.add('--no-sandbox');
  return { timeout: 120_000, ...found, ...options, args: [...args] };
}

/** Starts a headless Chrome and gives its Puppeteer `Browser`, which the caller closes. */
export async function launchChrome(options) {
  const { launch } = await import('puppeteer-core');
  return launch(await chromeOptions(options));
}
