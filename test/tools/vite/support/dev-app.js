import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { createLogger, createServer } from 'vite';
import { launchChrome } from '../../../../scripts/browsers/chrome.js';
import { importSource } from '../../../../scripts/import-source.js';
import { root } from '../../../../scripts/project.js';
import { sourcePlugin } from '../../../../scripts/source-plugin.js';
import { User, eventually } from '../../../starter/support/user.js';

const { default: golymer } = await importSource('tools/vite/index.ts');

export const IMPORTS = "import { GolymerElement, css, define, html, reactive, watch } from 'golymer';";

/** Someone with an app open in a browser, and its files in an editor. */
class Developer extends User {
  loads = 0;

  constructor(page, origin, folder, log) {
    super(page, origin);
    Object.assign(this, { folder, log });
    page.on('domcontentloaded', () => this.loads++);
  }

  /** Saves a file with each text replaced by the one that follows it. */
  async edit(name, ...texts) {
    const path = join(this.folder, name);
    let source = fs.readFileSync(path, 'utf8');
    while (texts.length) {
      const [text, replacement] = texts.splice(0, 2);
      assert.ok(source.includes(text), `${name} has no ${text}`);
      source = source.replace(text, () => replacement);
    }
    // The watcher drops a change that follows another of the same file at once.
    await eventually(() => assert.ok(Date.now() - fs.statSync(path).ctimeMs > 150));
    fs.writeFileSync(`${path}.new`, source);
    fs.renameSync(`${path}.new`, path);
  }

  /** Waits until `read(element)` gives this for the element at a selector. */
  finds(selector, read, expected) {
    return eventually(async () => assert.deepEqual(await this.page.$eval(selector, read), expected));
  }

  overlay() {
    return this.page.evaluate(() => {
      const shadow = document.querySelector('vite-error-overlay')?.shadowRoot;
      return shadow
        ? ['.message-body', '.file'].map((part) => shadow.querySelector(part).textContent).join('\n')
        : '';
    });
  }

  async seesReload(reason) {
    const loads = this.expectedLoads++;
    await eventually(() => assert.ok(this.loads > loads, 'the page has not reloaded'));
    assert.match(this.log.splice(0).join('\n'), reason);
  }
}

/**
 * Gives a function that declares a test of an app under a real dev server. The first of its files is the entry. The
 * test fails if the page reloads unasked, or reports an error that the test has not taken from `errors`.
 */
export function devServer() {
  const home = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'golymer-hot-')));
  const log = [];
  let server, browser;
  let count = 0;

  before(async () => {
    const note = (text) => log.push(stripVTControlCharacters(text));
    server = await createServer({
      root: home,
      configFile: false,
      customLogger: { ...createLogger('silent'), info: note, warn: note, error: note },
      optimizeDeps: { noDiscovery: true },
      server: { host: '127.0.0.1', port: 0, fs: { allow: [home, root] } },
      plugins: [sourcePlugin, golymer()],
    });
    await server.listen();
    browser = await launchChrome();
  });
  after(async () => {
    await browser?.close();
    await server?.close();
    fs.rmSync(home, { recursive: true, force: true });
  });

  return (name, files, body) =>
    test(name, async (t) => {
      const path = `app-${++count}`;
      const folder = join(home, path);
      const page = `<!doctype html><html lang="en"><title>App</title><link rel="icon" href="data:,">
        <my-app></my-app><script type="module" src="./${Object.keys(files)[0]}"></script>`;
      fs.mkdirSync(folder);
      for (const [file, text] of Object.entries({ 'index.html': page, ...files }))
        fs.writeFileSync(join(folder, file), text);
      await eventually(() =>
        assert.ok(server.watcher.getWatched()[folder]?.length > Object.keys(files).length),
      );

      const origin = `http://127.0.0.1:${server.httpServer.address().port}/${path}`;
      const developer = new Developer(await browser.newPage(), origin, folder, log);
      t.after(() => developer.page.close());
      developer.page.setDefaultTimeout(60_000);
      await developer.visit('/');
      await eventually(() => assert.ok(server.ws.clients.size));
      developer.expectedLoads = developer.loads;
      log.length = 0;
      await body(developer);
      assert.deepEqual(developer.errors, []);
      assert.equal(developer.loads, developer.expectedLoads, log.join('\n'));
    });
}
