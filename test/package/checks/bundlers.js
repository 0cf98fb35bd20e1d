import assert from 'node:assert/strict';
import { it } from 'node:test';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { htmlPage, visit } from '../support/browser.js';
import { allTags, elementTags } from '../support/tags.js';

/** Each builds main.js of a folder into out/main.js, and gives the modules of which some code was kept. */
const bundlers = {
  async esbuild(folder) {
    const { metafile } = await esbuild.build({
      absWorkingDir: folder,
      entryPoints: ['main.js'],
      outdir: 'out',
      bundle: true,
      minify: true,
      format: 'esm',
      metafile: true,
    });
    const inputs = Object.entries(metafile.outputs['out/main.js'].inputs);
    return inputs.filter(([, { bytesInOutput }]) => bytesInOutput).map(([path]) => path);
  },

  async Vite(folder) {
    const { output } = await vite.build({
      root: folder,
      configFile: false,
      logLevel: 'warn',
      build: {
        outDir: 'out',
        chunkSizeWarningLimit: Infinity,
        rolldownOptions: { input: `${folder}/main.js`, output: { entryFileNames: 'main.js' } },
      },
    });
    const modules = output.flatMap((chunk) => Object.entries(chunk.modules ?? {}));
    return modules.filter(([, { renderedLength }]) => renderedLength).map(([path]) => path);
  },
};

const packagesIn = (modules) =>
  [
    ...new Set(modules.flatMap((path) => path.match(/.*node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1] ?? [])),
  ].sort();

const definedTags = (page) => page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), allTags);

export function bundlerChecks(project) {
  let count = 0;

  for (const [name, bundler] of Object.entries(bundlers)) {
    async function bundle(script, markup = '') {
      const folder = `bundled-${++count}`;
      project.write({
        [`${folder}/main.js`]: script,
        [`${folder}/index.html`]: htmlPage(`${markup}<script type="module" src="out/main.js"></script>`),
      });
      const modules = await bundler(project.path(folder));
      return { modules, open: (use) => visit(project.folder, `/${folder}/`, use) };
    }

    it(`${name} keeps of md-input only what it needs, and it works`, async () => {
      const { modules, open } = await bundle(
        "import 'golymer/elements/md-input.js';",
        '<form><md-input name="city" label="City"></md-input></form>',
      );
      assert.deepEqual(
        packagesIn(modules).filter((name) => !/^(lit|lit-html|lit-element|tslib)$/.test(name)),
        ['@lit/reactive-element', '@material/web', 'alien-signals', 'golymer'],
      );
      assert.deepEqual(
        modules.filter((path) => /\/(spa|data-table|pickers|shell|theme|button|checkbox)\//.test(path)),
        [],
      );
      await open(async (page) => {
        assert.deepEqual(await definedTags(page), ['md-filled-field', 'md-input', 'md-outlined-field']);
        await page.locator('md-input >>> input').click();
        await page.keyboard.type('Oslo');
        assert.equal(await page.evaluate(() => new FormData(document.forms[0]).get('city')), 'Oslo');
      });
    });

    it(`${name} leaves Material and the router out of dom-repeat, and it works`, async () => {
      const { modules, open } = await bundle(
        "import 'golymer/elements/dom-repeat.js';",
        '<ul><dom-repeat items="[1, 2]"><template><li>[[item]]</li></template></dom-repeat></ul>',
      );
      assert.deepEqual(packagesIn(modules), ['@lit/reactive-element', 'alien-signals', 'golymer']);
      await open(async (page) => {
        assert.deepEqual(await definedTags(page), ['dom-repeat']);
        await page.waitForSelector('li');
        assert.deepEqual(await page.$$eval('li', (rows) => rows.map((row) => row.textContent)), ['1', '2']);
      });
    });

    it(`${name} keeps the two-way rule of a Material Web tag`, async () => {
      const { open } = await bundle(`
        import { stamp } from 'golymer';
        import 'golymer/elements/md-switch.js';
        document.body.append(stamp('<md-switch selected="{{on}}"></md-switch><p>[[on]]</p>', { on: false }).fragment);`);
      await open(async (page) => {
        await page.locator('md-switch').click();
        assert.equal(await page.$eval('p', (node) => node.textContent), 'true');
      });
    });

    it(`${name} takes only the reactive part of the core for a store`, async () => {
      const { modules } = await bundle("import { reactive } from 'golymer'; window.store = reactive({});");
      assert.ok(modules.some((path) => path.endsWith('core/reactive/proxy.js')));
      assert.deepEqual(
        modules.filter((path) => /core\/(element|bindings|plan|expressions)\//.test(path)),
        [],
      );
    });

    it(`${name} keeps every tag of bare imports`, async () => {
      const { open } = await bundle("import 'golymer/elements'; import 'golymer/spa';");
      await open(async (page) => assert.deepEqual(await definedTags(page), allTags));
    });
  }

  it('leaves the heavy libraries to the elements that use them', async () => {
    const users = {
      '@internationalized/date': /^md-(date|date-range|time)-picker$/,
      '@material/material-color-utilities': /^md-theme$/,
      '@tanstack/virtual-core': /^md-data-table$/,
      '@lit-labs/router': /^$/,
    };
    const { metafile } = await esbuild.build({
      absWorkingDir: project.folder,
      entryPoints: elementTags.map((tag) => ({ in: `golymer/elements/${tag}.js`, out: tag })),
      outdir: 'each',
      bundle: true,
      format: 'esm',
      write: false,
      metafile: true,
    });
    const needless = elementTags.flatMap((tag) =>
      packagesIn(Object.keys(metafile.outputs[`each/${tag}.js`].inputs))
        .filter((name) => users[name]?.test(tag) === false)
        .map((name) => `${tag}: ${name}`),
    );
    assert.deepEqual(needless, []);
  });
}
