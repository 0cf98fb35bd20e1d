import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { createServer } from 'vite';
import { root } from '../../scripts/project.js';
import { median, round } from '../statistics.js';

const PAGE = 'src/pages/list-page.ts';

/** Each edit puts a mark into a file, and `shows` says in the browser whether the list page has that mark. */
const EDITS = {
  styles: {
    file: PAGE,
    change: (mark) => ['.heading {', `.heading { --own: ${mark};`],
    shows: (page, mark) =>
      getComputedStyle(page.shadowRoot.querySelector('.heading')).getPropertyValue('--own') === mark,
  },
  'shared styles': {
    file: 'src/styles.ts',
    change: (mark) => [':host {', `:host { --shared: ${mark};`],
    shows: (page, mark) => getComputedStyle(page).getPropertyValue('--shared') === mark,
  },
  template: {
    file: PAGE,
    change: (mark) => ['<h2>People', `<h2>${mark}`],
    shows: (page, mark) => page.shadowRoot.querySelector('h2').textContent === mark,
  },
  method: {
    file: PAGE,
    change: (mark) => ['static is =', `marked(): string { return '${mark}'; } static is =`],
    shows: (page, mark) => page.marked?.() === mark,
  },
  field: {
    file: PAGE,
    change: (mark) => ['static is =', `_mark = '${mark}'; static is =`],
    shows: (page, mark) => page._mark === mark,
  },
};

/** The median time from saving a file of the starter to the edit being in the page, under its dev server. */
export async function measureHotReplacement(browser, rounds) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'golymer-hot-')));
  const app = join(home, 'app');
  cpSync(join(root, 'starter'), app, {
    recursive: true,
    filter: (path) => !/starter.node_modules/.test(path),
  });
  symlinkSync(join(root, 'node_modules'), join(home, 'node_modules'));
  const server = await createServer({
    configFile: join(root, 'scripts/starter.config.js'),
    root: app,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0, fs: { allow: [home] } },
  });
  try {
    await server.listen();
    const tab = await browser.newPage();
    await tab.goto(`http://127.0.0.1:${server.httpServer.address().port}/contacts`, {
      waitUntil: 'networkidle0',
    });
    // A reload would lose this handle, and so cannot pass for a replacement.
    const page = await tab.waitForSelector('contacts-app >>> list-page');
    const table = {};
    for (const [name, { file, change, shows }] of Object.entries(EDITS)) {
      const original = readFileSync(join(app, file), 'utf8');
      const times = [];
      while (times.length < rounds) {
        const mark = `mark${times.length}`;
        // The watcher drops a change that follows another of the same file at once.
        await wait(300);
        const start = performance.now();
        writeFileSync(join(app, file), original.replace(...change(mark)));
        await tab.waitForFunction(shows, { polling: 'raf' }, page, mark);
        times.push(performance.now() - start);
      }
      table[name] = { golymer: round(median(times), 0) };
    }
    return table;
  } finally {
    await server.close();
    rmSync(home, { recursive: true, force: true });
  }
}
