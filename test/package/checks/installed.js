import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { it } from 'node:test';
import { build } from 'esbuild';
import { htmlPage, shown, useReadmeExample, visit } from '../support/browser.js';
import { readme } from '../support/documents.js';

const app = `
  import { GolymerElement, define, html } from 'golymer';
  import 'golymer/elements/md-input.js';
  import 'golymer/spa';
  import 'golymer/fonts.css';

  define(class extends GolymerElement {
    static template = html\`
      <md-input label="Name" value="{{name}}"></md-input>
      <a href="#/people/[[name]]">Greet</a>
      <spa-router mode="hash">
        <spa-route path="/"><template>Nobody yet</template></spa-route>
        <spa-route path="/people/{id}"><template><h1>Hello, [[route.params.id]]</h1></template></spa-route>
      </spa-router>\`;
    name = '';
  }, 'user-app');`;

const leaves = (value) => (typeof value === 'string' ? [value] : Object.values(value).flatMap(leaves));

/** What must hold however the package was installed. */
export function installedChecks(project) {
  async function visitBundled(name, script, markup, use) {
    project.write({
      [`${name}/main.js`]: script,
      [`${name}/index.html`]: htmlPage(`${markup}<script type="module" src="out/main.js"></script>`),
    });
    await build({
      absWorkingDir: project.path(name),
      entryPoints: ['main.js'],
      outdir: 'out',
      bundle: true,
      minify: true,
      format: 'esm',
      loader: { '.woff': 'file', '.woff2': 'file' },
    });
    await visit(project.folder, `/${name}/`, use);
  }

  it('holds every file that its package.json names', () => {
    const manifest = project.readJson('node_modules/golymer/package.json');
    const named = leaves([manifest.exports, manifest.bin, manifest.customElements, manifest['web-types']]);
    const missing = named.filter(
      (path) => !path.includes('*') && !existsSync(project.path(`node_modules/golymer/${path}`)),
    );
    assert.deepEqual(missing, []);
  });

  it("runs the README's example as written", () =>
    visitBundled('readme', readme.script, readme.markup, useReadmeExample));

  it('runs an app with a Material field and routes', () =>
    visitBundled('app', app, '<user-app></user-app>', async (page) => {
      await page.locator('user-app >>> input').click();
      await page.keyboard.type('Ada');
      await page.click('user-app >>> a');
      const heading = await shown(page, 'user-app >>> h1');
      assert.equal(await heading.evaluate((node) => node.textContent), 'Hello, Ada');
    }));
}
