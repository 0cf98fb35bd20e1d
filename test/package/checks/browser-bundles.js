import assert from 'node:assert/strict';
import { it } from 'node:test';
import { htmlPage, shown, useReadmeExample, visit } from '../support/browser.js';
import { manualExample, readme } from '../support/documents.js';
import { allTags } from '../support/tags.js';

const DIST = 'node_modules/golymer/dist';
const scriptsIn = (requested) => requested.filter((path) => path.endsWith('.js'));
const module = (code) => `<script type="module">${code}</script>`;

export function browserBundleChecks(project) {
  function open(body, use) {
    project.write({ 'index.html': htmlPage(body) });
    return visit(project.folder, '/', use);
  }

  it("runs the README's example from one script and one copied file", async () => {
    project.write({
      'copied/golymer.js': project.read(`${DIST}/golymer.js`),
      'copied/index.html': htmlPage(
        readme.markup + module(readme.script.replace("'golymer'", "'./golymer.js'")),
      ),
    });
    await visit(project.path('copied'), '/', async (page, requested) => {
      await useReadmeExample(page);
      assert.deepEqual(scriptsIn(requested), ['/golymer.js']);
    });
  });

  it("runs the README's example as written, with the manual's import map", () =>
    open(manualExample('An import map', 'html') + readme.markup + module(readme.script), useReadmeExample));

  it("runs the manual's page, with its fonts", () =>
    open(manualExample('With no build step', 'html'), async (page) => {
      await page.locator('hello-card >>> input').click();
      await page.keyboard.type('Ada');
      assert.equal(await page.$eval('hello-card >>> p', (node) => node.textContent), 'Hello, Ada');
      await page.waitForFunction(() =>
        ['Roboto', 'Material Symbols'].every((name) =>
          [...document.fonts].some(({ family, status }) => family.includes(name) && status === 'loaded'),
        ),
      );
    }));

  it('has dom-* and a router in golymer.js, which needs no URLPattern', () =>
    open(
      `<script>delete window.URLPattern;</script>
      <script type="module" src="${DIST}/golymer.js"></script>
      <a href="#/people/7">Go</a>
      <spa-router mode="hash">
        <spa-route path="/"></spa-route>
        <spa-route path="/people/{id}"><template><h1>[[route.params.id]]</h1></template></spa-route>
      </spa-router>`,
      async (page, requested) => {
        const defined = await page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), allTags);
        assert.deepEqual(
          defined,
          allTags.filter((tag) => !tag.startsWith('md-')),
        );
        await page.click('a');
        assert.equal(await (await page.waitForSelector('h1')).evaluate((node) => node.textContent), '7');
        assert.equal(scriptsIn(requested).length, 1);
      },
    ));

  it('runs a long table and a calendar from golymer-all.js', () =>
    open(
      `<md-date-picker label="Day" locale="en-US" value="2027-03-05"></md-date-picker>
      <md-data-table label="Rows"><md-data-column field="id" sortable></md-data-column></md-data-table>
      <script type="module">
        import './${DIST}/golymer-all.js';
        document.querySelector('md-data-table').items = Array.from({ length: 1000 }, (_, id) => ({ id }));
      </script>`,
      async (page) => {
        await page.$eval('md-data-table', (table) =>
          table.updateComplete.then(() => table.scrollToIndex(999)),
        );
        await shown(page, 'md-data-table >>> [aria-rowindex="1001"]');
        await page.locator('md-date-picker >>> md-icon-button').click();
        await shown(page, 'md-date-picker >>> [role=grid]');
        await page.keyboard.press('ArrowRight');
        await page.keyboard.press('Enter');
        assert.equal(await page.$eval('md-date-picker', (picker) => picker.value), '2027-03-06');
      },
    ));

  for (const order of [
    ['golymer', 'golymer-all'],
    ['golymer-all', 'golymer'],
  ]) {
    it(`has one core and one Lit when a page loads ${order.join(' and then ')}`, () =>
      open('', async (page) => {
        const found = await page.evaluate(
          async (urls, tags) => {
            const [first, second] = [await import(urls[0]), await import(urls[1])];
            const ReactiveElement = Object.getPrototypeOf(first.GolymerElement);
            return {
              differing: Object.keys(first).filter((name) => name in second && first[name] !== second[name]),
              strangers: tags.filter(
                (tag) => !(customElements.get(tag)?.prototype instanceof ReactiveElement),
              ),
              sharesBase: document.createElement('md-card') instanceof first.GolymerElement,
              copies: window.reactiveElementVersions.length,
            };
          },
          order.map((name) => `/${DIST}/${name}.js`),
          allTags,
        );
        assert.deepEqual(found, { differing: [], strangers: [], sharesBase: true, copies: 1 });
      }));
  }

  it('exports from golymer-all.js what the modules export', async () => {
    const { stdout } = await project.run(
      process.execPath,
      '--input-type=module',
      '--eval',
      `const modules = await Promise.all(['golymer', 'golymer/elements', 'golymer/spa'].map((name) => import(name)));
      console.log(JSON.stringify(modules.flatMap(Object.keys).sort()));`,
    );
    await open('', async (page) => {
      const names = await page.evaluate(
        async (url) => Object.keys(await import(url)),
        `/${DIST}/golymer-all.js`,
      );
      assert.deepEqual(names.filter((name) => !name.startsWith('_')).sort(), JSON.parse(stdout));
    });
  });

  it('comes with the licenses of the libraries inside', () => {
    const licenses = project.read(`${DIST}/golymer.licenses.txt`);
    for (const name of ['@lit/reactive-element', '@material/web', 'alien-signals', 'urlpattern-polyfill']) {
      assert.match(licenses, new RegExp(`^== ${name} .+\\n\\n[^=]`, 'm'));
    }
  });
}
