// One app is built with the plugin and without, and the two must look the same.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { build } from 'vite';
import { importSource } from '../../../scripts/import-source.js';
import { sourcePlugin } from '../../../scripts/source-plugin.js';
import { closeBrowser, htmlPage, visit } from '../../package/support/browser.js';
import { Project } from '../../package/support/project.js';

const { default: golymer } = await importSource('tools/vite/index.ts');
const project = new Project();

const app = `
import { GolymerElement, css, define, html } from 'golymer';
import 'golymer/fonts.css';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-nav-item.js';

const gap = css\`4px\`;
define(class extends GolymerElement {
  static template = '<md-icon><slot></slot></md-icon>';
}, 'my-icon');
define(class extends GolymerElement {
  static template = html\`
    <!-- A remark for developers -->
    <style>
      /* Another remark */
      b :first-child { color: red ; }
      b::after { content: ' ;  { /* kept */ \\\\2014 \\\`' }
    </style>
    <p   title="a  >  b"
       class="text">One
      <b><i>two</i></b>   <u>[[count > 1 ?
          'a   b' : 'c']]</u>
    </p>
    <pre>
      indented
    </pre>
    <textarea>
      also</textarea>
    <md-icon>home</md-icon>
    <md-icon style="font-variation-settings: 'FILL' 1">favorite</md-icon>
    <md-icon>[[count ? 'star' : 'delete']]</md-icon>
    <md-nav-item icon="settings">Settings</md-nav-item>
    <my-icon>[[icon]]</my-icon>\`;
  static styles = css\`
    .text {
      margin: \${gap} calc(\${gap} + 2px);
      --nothing: ;
      color: var(--nothing) green;
    }
    u { white-space: pre-line; }
    @media (width > 10px) and (height > 10px) { p { & u:not(:hover) { font-weight: 500 } } }
  \`;
  count = 2;
  icon = 'search';
}, 'my-app');`;

async function buildApp(name, plugins, head = '') {
  project.write({
    [`${name}/index.html`]: htmlPage(
      `${head}<my-app></my-app><md-icon>mail</md-icon><script type="module" src="./app.js"></script>`,
    ),
    [`${name}/app.js`]: app,
  });
  await build({
    root: project.path(name),
    base: './',
    configFile: false,
    logLevel: 'error',
    plugins: [sourcePlugin, plugins],
  });
}

const scriptOf = (name) =>
  project.read(
    `${name}/dist/assets/${readdirSync(project.path(`${name}/dist/assets`)).find((file) => file.endsWith('.js'))}`,
  );
const hasWholeFont = (requested) => requested.some((path) => path.includes('material-symbols'));

/** The page as it is, and after an icon's name has come from data. */
async function look(name) {
  const steps = [];
  await visit(project.folder, `/${name}/dist/`, async (page, requested) => {
    for (const icon of ['search', ['rocket', 'launch'].join('_'), 'anchor']) {
      await page.$eval(
        'my-app',
        async (element, text) => {
          element.icon = text;
          await new Promise(requestAnimationFrame);
          await new Promise(requestAnimationFrame);
          await document.fonts.ready;
        },
        icon,
      );
      steps.push({
        picture: await page.screenshot({ encoding: 'base64' }),
        hasWholeFont: hasWholeFont(requested),
      });
    }
  });
  return steps;
}

const PRESERVING = '<style>body { white-space: pre-wrap }</style>';
before(async () => {
  await buildApp('plain', []);
  await buildApp('small', golymer());
  await buildApp('plain-pre', [], PRESERVING);
  await buildApp('small-pre', golymer({ icons: ['rocket_launch'] }), PRESERVING);
});
after(async () => {
  await closeBrowser();
  project.remove();
});

for (const [suffix, where, expected] of [
  ['', 'the whole icon font comes only for a name from data', [false, true, true]],
  [
    '-pre',
    'white space that a page preserves stays, and listed icons are in the small font',
    [false, false, true],
  ],
]) {
  test(`a build looks the same with the plugin: ${where}`, async () => {
    const [plain, small] = [await look(`plain${suffix}`), await look(`small${suffix}`)];
    assert.notEqual(plain[0].picture, plain[1].picture);
    assert.deepEqual(
      small.map((step) => step.hasWholeFont),
      expected,
    );
    assert.deepEqual(
      small.map(({ picture }, index) => picture === plain[index].picture),
      [true, true, true],
    );
  });
}

test('comments and indentation are gone, and so is all that serves development', () => {
  assert.match(scriptOf('plain'), /remark/);
  assert.doesNotMatch(scriptOf('small'), /remark|__golymer|golymer:reload| {4}<md-icon/);
  assert.match(scriptOf('small'), /\.text\{margin:/);
});

test("the fonts' licenses come with them", () => {
  assert.match(
    project.read('small/dist/font-licenses.txt'),
    /roboto[^]*SIL Open Font License[^]*material-symbols[^]*Apache License/,
  );
});

test('a wrong option is named', () => {
  assert.throws(() => golymer({ icons: 'home' }), /"icons" takes a list of names/);
});
