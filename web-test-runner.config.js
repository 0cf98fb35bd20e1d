import { inspect } from 'node:util';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { launcherFor } from './scripts/test-runner/launcher.js';
import { totalsReporter } from './scripts/test-runner/reporter.js';
import { browserCache, sourcePlugin, testPlugins } from './scripts/test-runner/serving.js';

// The runner buffers the console, and after an error of its own it exits before that is printed.
process.on('uncaughtExceptionMonitor', (error) => process.stderr.write(`${inspect(error)}\n`));

const watch = process.argv.some((argument) => argument === '--watch' || argument === '--manual');

const browser = await launcherFor(process.env.BROWSER).catch((error) => {
  console.error(error.message);
  process.exit(1);
});

export default {
  files: 'test/**/*.test.{js,ts}',
  browsers: [browser],
  // Real keys and clicks go to the page that has the focus, so pages take turns.
  concurrency: 1,
  hostname: '127.0.0.1',
  nodeResolve: true,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 20_000, forbidOnly: Boolean(process.env.CI) } },
  // Without a terminal, each redraw of the progress bar would be a new line.
  reporters: [defaultReporter({ reportTestProgress: Boolean(process.stdout.isTTY) }), totalsReporter],
  filterBrowserLogs: ({ args }) => !/Lit is in dev mode/.test(args[0]),
  middleware: [browserCache({ watch })],
  plugins: [
    ...(await testPlugins()),
    sourcePlugin,
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
  ],
};
