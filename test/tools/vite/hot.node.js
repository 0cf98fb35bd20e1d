import assert from 'node:assert/strict';
import { SourceMap } from 'node:module';
import { eventually } from '../../starter/support/user.js';
import { IMPORTS, devServer } from './support/dev-app.js';

const scenario = devServer();
const colorOf = (node) => getComputedStyle(node).color;
const [RED, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)'];

const counter = `${IMPORTS}
export class MyApp extends GolymerElement {
  static is = 'my-app';
  static template = html\`
    <style>i { color: red }</style>
    <p>Count [[count]] by [[step]], [[summary]]</p><i>!</i>
    <button on-click="add">Add</button>
    <input aria-label="Name" value="{{name}}"><input aria-label="Note">\`;
  static styles = css\`p { color: red }\`;
  count = 0;
  step = 1;
  name = '';
  #clicks = 0;
  get summary() { return \`\${this.count && this.#describe()} clicks\`; }
  #describe() { return this.#clicks; }
  add() { this.#clicks++; this.count += this.step; }
}
define(MyApp);`;

for (const [language, files] of Object.entries({
  JavaScript: { 'app.js': counter },
  TypeScript: { 'app.ts': counter.replace('add() {', 'add(): void {') },
  'TypeScript that assigns its fields': {
    'app.ts': counter,
    'tsconfig.json': '{ "compilerOptions": { "useDefineForClassFields": false } }',
  },
})) {
  const [file] = Object.keys(files);
  scenario(`styles, a template, methods and fields are swapped in ${language}`, files, async (user) => {
    await user.click('button', 'Add');
    await user.fill('Note', 'unbound');
    await user.fill('Name', 'Aa');
    await user.press('ArrowLeft');
    const paragraph = await user.page.$('my-app >>> p');

    await user.edit(file, 'p { color: red', 'p { color: blue', 'i { color: red', 'i { color: blue');
    await user.finds('my-app >>> p', colorOf, BLUE);
    await user.finds('my-app >>> i', colorOf, BLUE);
    assert.ok(await paragraph.evaluate((node) => node.isConnected));

    await user.edit(file, '<p>Count', '<input aria-label="First"><p>Total');
    await user.sees('Total 1 by 1');
    await user.page.keyboard.type('d');
    assert.deepEqual(await Promise.all(['First', 'Name', 'Note'].map((name) => user.valueOf(name))), [
      '',
      'Ada',
      'unbound',
    ]);

    await user.edit(
      file,
      'return this.#clicks;',
      'return this.#clicks + this.#more;',
      '#clicks = 0;',
      '#clicks = 0; #more = 10;',
    );
    await user.sees('11 clicks');
    await user.edit(file, 'step = 1', "step = 5; unit = 'kg'", '[[step]]', '[[step]] [[unit]]');
    await user.sees('Total 1 by 5 kg');
    await user.click('button', 'Add');
    await user.sees('Total 6 by 5 kg, 12 clicks');

    await user.page.$eval('my-app', (app) => app.setAttribute('unit', 'g'));
    await user.sees('by 5 g');
    await user.page.evaluate(() =>
      document.body.insertAdjacentHTML('beforeend', '<my-app unit="t"></my-app>'),
    );
    await user.sees('Total 0 by 5 t');
  });
}

scenario(
  'a shared style module reaches every element, and a helper every binding',
  {
    'main.js': "import './app.js'; import './badge.js';",
    'colors.js': "export const accent = 'red'; export const shout = (text) => text + '!';",
    'styles.js': `import { css } from 'golymer'; import { accent } from './colors.js';
      export const shared = css\`p { color: red }\`; export const label = accent.toUpperCase();`,
    'index.js': "export * from './styles.js';",
    'badge.js': `${IMPORTS} import { shared } from './index.js';
      define(class extends GolymerElement { static template = '<p>Badge</p>'; static styles = [shared]; }, 'my-badge');`,
    'app.js': `${IMPORTS} import { shared, label } from './styles.js'; import { shout } from './colors.js';
      class MyApp extends GolymerElement {
        static get styles() { return [shared]; }
        label = label;
        get loud() { return shout(this.label); }
      }
      MyApp.template = html\`<p>[[loud]]</p><input aria-label="Name"><my-badge></my-badge>\`;
      define(MyApp);`,
  },
  async (user) => {
    await user.fill('Name', 'Ada');
    await user.edit('styles.js', 'color: red', 'color: blue');
    await user.finds('my-app >>> p', colorOf, BLUE);
    await user.finds('my-app >>> my-badge >>> p', colorOf, BLUE);
    await user.edit('colors.js', "'red'", "'green'", "'!'", "'?'");
    await user.sees('GREEN?');
    await user.edit('app.js', '<p>', '<p>Now ');
    await user.sees('Now GREEN?');
    await user.hasFocusOn('textbox', 'Name');
    assert.equal(await user.valueOf('Name'), 'Ada');
  },
);

scenario(
  'stores, variables and effects of a module outlive its edits',
  {
    'app.js': `${IMPORTS} import { cart, addItem } from './store.js';
      const local = reactive({ clicks: 0 });
      let nextId = 1;
      window.runs = (window.runs ?? 0) + 1;
      addEventListener('take', () => nextId++);
      function label(id) { return 'item' + id; }
      export default class MyApp extends GolymerElement {
        static template = html\`<p>[[_cart.summary]], [[_local.clicks]] clicks</p><button on-click="add">Add</button>\`;
        static made = 0;
        _cart = cart;
        _local = local;
        add() { local.clicks += 1; MyApp.made++; addItem(label(nextId++)); }
      }
      define(MyApp); window.First ??= MyApp;`,
    'store.js': `import { reactive } from 'golymer';
      class Cart { #glue = ' '; items = reactive([]); get summary() { return this.items.join(this.#glue); } }
      export const cart = new Cart();
      export function addItem(name) { cart.items.push(name); }`,
  },
  async (user) => {
    await user.click('button', 'Add');
    await user.edit('app.js', 'clicks += 1', 'clicks += 10', "'item'", "'thing'", '>Add<', '>More<');
    await user.click('button', 'More');
    await user.sees('item1 thing2, 11 clicks');
    await user.page.evaluate(() => dispatchEvent(new Event('take')));
    await user.edit('store.js', 'push(name)', 'unshift(name)', 'join(this.#glue)', "join(this.#glue + '+ ')");
    await user.sees('item1 + thing2');
    await eventually(() => assert.match(user.log.join(), /hmr update \S+app\.js[^]*hmr update \S+app\.js/));
    await user.edit('app.js', '>More<', '>Again<');
    await user.click('button', 'Again');
    await user.sees('thing4 + item1 + thing2, 21 clicks');
    const facts = () => [window.runs, window.First.made, new window.First().localName, window.First.name];
    assert.deepEqual(await user.page.evaluate(facts), [1, 3, 'my-app', 'MyApp']);
  },
);

scenario(
  'an edit of a base class reaches its subclasses, but for what they override',
  {
    'app.ts': `${IMPORTS} import { Base } from './base.ts';
      const Loud = <T extends typeof Base>(Class: T) => class extends Class { loud = true; };
      class MyApp extends Loud(Base) {
        static template = html\`<h1>[[greet()]] [[size]]</h1>\${Base.template}\`;
        static styles = [super.styles, css\`h1 { margin: 0 }\`];
        size = 'own';
        #secret = 'sub';
        greet() { return super.greet() + ' and ' + this.#secret; }
      }
      define(MyApp);`,
    'base.ts': `${IMPORTS}
      export class Base extends GolymerElement {
        static template = html\`<p>Base [[kind]]</p>\`;
        static styles = css\`p { color: red }\`;
        size = 'small';
        kind = 'one';
        #secret = 'base';
        greet() { return 'Hello ' + this.#secret; }
      }`,
  },
  async (user) => {
    await user.finds('my-app >>> p', colorOf, RED);
    await user.edit(
      'base.ts',
      'Hello',
      'Goodbye',
      'red',
      'blue',
      '<p>Base',
      '<p>Parent',
      'small',
      'large',
      "'one'",
      "'two'",
    );
    await user.sees('Goodbye base and sub own Parent two');
    await user.finds('my-app >>> p', colorOf, BLUE);

    // The subclass is faulty until its base has the field.
    await user.edit('app.ts', '[[size]]', '[[size]] [[extra]]');
    await eventually(async () => assert.match(await user.overlay(), /unknown name "extra"/));
    await user.edit('base.ts', 'kind =', "extra = 'more'; kind =");
    await user.sees('own more Parent');
    assert.equal(await user.overlay(), '');
    assert.equal(user.errors.splice(0).length, 1);
  },
);

scenario(
  'listeners, observers, watches and set-up code follow their edits',
  {
    'app.js': `${IMPORTS}
      const store = (window.store = reactive({ n: 0 }));
      class MyApp extends GolymerElement {
        static template = html\`<p>[[heard]]|[[twice]]|[[watched]]</p><b id="mark"></b>\`;
        heard = ''; n = 2; twice = 0; watched = '';
        #onArrow = () => (this.heard += 'a');
        constructor() { super(); this.onBound = this.onBound.bind(this); }
        onBound() { this.heard += 'b'; }
        observerN() { this.twice = this.n * 2; }
        connectedCallback() {
          super.connectedCallback();
          this.$.mark.textContent = 'marked';
          addEventListener('ping', this.#onArrow);
          addEventListener('ping', this.onBound);
        }
        disconnectedCallback() {
          super.disconnectedCallback();
          removeEventListener('ping', this.#onArrow);
          removeEventListener('ping', this.onBound);
        }
        stop = watch(() => store.n, () => (this.watched += 'w'), { owner: this });
      }
      define(MyApp);`,
  },
  async (user) => {
    const ping = () => user.page.evaluate(() => dispatchEvent(new Event('ping')) && window.store.n++);
    await ping();
    await user.sees('ab|4|w marked');
    await user.edit('app.js', "'a'", "'A'", "'b'", "'B'", '* 2', '* 3', "'w'", "'W'");
    await user.sees('ab|6|w');
    await ping();
    await user.sees('abAB|6|wW marked');
    await user.edit('app.js', '<p>', '<p>Heard ');
    await user.sees('Heard');
    await ping();
    await user.sees('Heard abABAB|6|wWW marked');
  },
);

scenario(
  'an edit of the frame keeps the route, the page, its children, the scroll positions and the focus',
  {
    'app.js': `${IMPORTS} import 'golymer/spa'; import './page.js';
      define(class MyApp extends GolymerElement {
        static template = html\`<h1>Frame</h1><a href="#/people/7">Seven</a>
          <spa-router mode="hash">
            <spa-route path="/"></spa-route><spa-route path="/people/{id}" element="my-page"></spa-route>
          </spa-router>\`;
      });`,
    'page.js': `${IMPORTS} import 'golymer/elements/dom-repeat.js'; import 'golymer/elements/md-input.js';
      define(class MyPage extends GolymerElement {
        static template = html\`<h2>Person [[route.params.id]]</h2>
          <dom-repeat items="[1, 2]"><template><my-tally label="Row" step="2"></my-tally></template></dom-repeat>
          <div id="box" style="height: 50px; overflow: auto"><p style="height: 500px"></p></div>
          <p style="height: 1500px"></p><md-input label="City"></md-input><p style="height: 1500px"></p>\`;
        route = null;
      });
      define(class MyTally extends GolymerElement {
        static template = html\`<button on-click="add">[[label]] [[count]] [[step]]</button>\`;
        label = ''; count = 0; step = 1;
        add() { this.count += this.step; }
      });`,
  },
  async (user) => {
    await user.click('link', 'Seven');
    await user.click('button', 'Row 0 2');
    await user.fill('City', 'Os');
    await user.page.$eval('my-app >>> #box', (box) => box.scrollTo(0, 120));
    const scrolled = await user.page.evaluate(() => scrollY);
    assert.ok(scrolled > 500);
    async function isWhereItWas(text) {
      await user.sees(text);
      await user.hasFocusOn('textbox', 'City');
      await user.finds('my-app >>> #box', (box) => [box.scrollTop, scrollY], [120, scrolled]);
      await user.isAt('/#/people/7');
    }
    await user.edit('app.js', 'Frame', 'Shell');
    await isWhereItWas('Shell Seven Person 7 Row 2 2 Row 0 2');
    await user.edit('page.js', 'Person', 'Human', 'label="Row"', 'label="Line"', 'step = 1', 'step = 9');
    await isWhereItWas('Human 7 Line 2 2 Line 0 2');
    await user.page.keyboard.type('lo');
    assert.equal(await user.valueOf('City'), 'Oslo');
    await user.back();
    await user.stopsSeeing('Human');
  },
);

scenario(
  'what cannot be swapped reloads the page, and says why',
  { 'app.js': `${counter}\nconst store = reactive({ n: 1 });\nwindow.answer = 1;` },
  async (user) => {
    for (const [text, replacement, reason] of [
      [
        'static is',
        'static formAssociated = true; static is',
        /app\.js: static formAssociated of MyApp changed, and it is read only once/,
      ],
      ['count = 0;', 'constructor() { super(); void 0; } count = 0;', /the constructor of MyApp changed/],
      ['n: 1', 'n: 2', /"store" changed, and making it again would lose its state/],
      ['answer = 1', 'answer = 2', /the statement "window.answer = 1;" /],
      [
        'extends GolymerElement',
        'extends (class extends GolymerElement {})',
        /the base class of MyApp changed/,
      ],
      ['count = 0;', 'formResetCallback() {} count = 0;', /MyApp gained formResetCallback/],
    ]) {
      await user.click('button', 'Add');
      await user.sees('Count 1');
      await user.edit('app.js', text, replacement);
      await user.seesReload(reason);
      await user.sees('Count 0');
    }
  },
);

scenario(
  'a faulty edit shows the overlay at its line, and the old version runs until it is mended',
  { 'app.ts': `type Unused = 1;\n\n${counter}` },
  async (user) => {
    await user.click('button', 'Add');
    let count = 1;
    for (const [text, replacement, fault] of [
      ['[[step]]', '[[stpe]]', /<my-app>: unknown name "stpe"[^]*app\.ts:8:27$/],
      ['on-click="add"', 'on-click="add("', /app\.ts:9:\d+$/],
      ['value="{{name}}"', 'value="{{name + 1}}"', /app\.ts:10:\d+$/],
      ['[[summary]]', '[[summary', /app\.ts:8:\d+$/],
      ['  step = 1;', '', /unknown name "step"[^]*app\.ts:8:27$/],
      ['  step = 1;', '  step = 1; observerStpe() {}', /no field "stpe"[^]*app\.ts:13:13$/],
      ['  step = 1;', '  step = = 1;', /app\.ts/],
    ]) {
      await user.edit('app.ts', text, `${replacement} `, 'count += this.step', 'count -= 1000');
      await eventually(async () => assert.match(await user.overlay(), fault));
      await user.page.$eval('my-app', (app) => app.add());
      await user.sees(`Count ${++count} by 1`);
      await user.edit(
        'app.ts',
        replacement ? `${replacement} ` : 'count = 0;\n ',
        replacement ? text : `count = 0;\n${text}`,
        'count -= 1000',
        'count += this.step',
      );
      await eventually(async () => assert.equal(await user.overlay(), ''));
    }
    await user.edit('app.ts', 'Count', 'Total');
    await user.sees(`Total ${count} by 1`);
    user.errors.length = 0;
  },
);

scenario(
  'a template that is faulty from the start, in a file of its own, shows the overlay too',
  {
    'app.js': `${IMPORTS} import template from './view.html?raw';
      define(class MyApp extends GolymerElement { static template = template; name = 'Ada'; });`,
    'view.html': '<h1>Hello</h1>\n<p>[[nmae]]</p>',
  },
  async (user) => {
    await eventually(async () =>
      assert.match(await user.overlay(), /Did you mean "name"[^]*view\.html:2:4$/),
    );
    await user.edit('view.html', 'nmae', 'name');
    await user.seesReload(/view\.html|app\.js/);
    await user.sees('Hello Ada');
    await user.edit('view.html', 'Hello', 'Goodbye');
    await user.sees('Goodbye Ada');
    user.errors.length = 0;
  },
);

scenario(
  'source maps lead from an edited method to its line',
  { 'app.ts': `type Unused = 1;\n\n${counter}` },
  async (user) => {
    await user.edit(
      'app.ts',
      'this.#clicks++;',
      "this.#clicks++;\n    throw new Error('here');",
      'Count',
      'Total',
    );
    await user.sees('Total');
    const stack = await user.page.$eval('my-app', (app) => {
      try {
        app.add();
      } catch (error) {
        return error.stack;
      }
    });
    const [, url, line, column] = stack.match(/(http:\S+):(\d+):(\d+)/);
    const [, encoded] = (await (await fetch(url)).text()).match(/sourceMappingURL=data:.*base64,(.*)/);
    const map = JSON.parse(Buffer.from(encoded, 'base64'));
    const { originalLine, originalColumn } = new SourceMap(map).findEntry(line - 1, column - 1);
    assert.match(
      map.sourcesContent[0].split('\n')[originalLine].slice(originalColumn),
      /^new Error\('here'\)/,
    );
  },
);
