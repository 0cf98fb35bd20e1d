import { existsSync } from 'node:fs';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';

const entries = {
  golymer: '/core/index.ts',
  'golymer/elements': '/elements/index.ts',
  'golymer/spa': '/spa/index.ts',
};

/** Tests import the package by name and get its TypeScript source. */
const sourcePlugin = {
  name: 'golymer-source',
  resolveImport({ source, context }) {
    if (entries[source]) return entries[source];
    if (source.startsWith('golymer/elements/')) return source.slice('golymer'.length).replace(/\.js$/, '.ts');
    if (source.startsWith('.') && source.endsWith('.js')) {
      const path = new URL(source, `http://localhost${context.path}`).pathname.replace(/\.js$/, '.ts');
      if (existsSync(`.${path}`)) return path;
    }
  },
};

const args = ['--disable-background-networking', '--disable-component-update', '--js-flags=--expose-gc'];
if (process.getuid?.() === 0) args.push('--no-sandbox');

export default {
  files: 'test/**/*.test.{js,ts}',
  nodeResolve: true,
  hostname: '127.0.0.1',
  concurrency: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 20_000 } },
  browsers: [
    process.env.BROWSER === 'firefox'
      ? chromeLauncher({ launchOptions: { browser: 'firefox', executablePath: '/usr/bin/firefox-esr' } })
      : chromeLauncher({
          launchOptions: { executablePath: process.env.CHROME_PATH ?? '/usr/bin/chromium', args },
        }),
  ],
  plugins: [
    sourcePlugin,
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
    emulateMediaPlugin(),
  ],
};
