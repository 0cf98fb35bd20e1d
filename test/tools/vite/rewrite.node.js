// A module that is prepared for hot replacement must do just what it did before, also when it runs a second time.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { importSource } from '../../../scripts/import-source.js';

const { rewriteModule } = await importSource('tools/vite/hot/rewrite.ts');
const { minifyCss, minifyHtml } = await importSource('tools/vite/build/minify-text.ts');
globalThis.client = await importSource('core/hot/client.ts');
globalThis.hot = { accept() {}, send: (event, data) => assert.fail(`${event}: ${JSON.stringify(data)}`) };

let count = 0;
function run(code) {
  const runnable = code
    .replace("import 'golymer';", '')
    .replace(/import \{ ModuleVersion as (\w+) \}.*/, '')
    .replace('new __golymerVersion', 'new client.ModuleVersion')
    .replaceAll('import.meta.hot', 'hot');
  return import(`data:text/javascript,${encodeURIComponent(`${runnable}\n// ${count++}`)}`);
}

for (const [name, source] of Object.entries({
  'private members': `class A { #x = 1; static #n = 2; get #y() { return this.#x } set #y(v) { this.#x = v } *#g() { yield 3 }
      static has(o) { return #x in o } run(o) { this.#y += 1; [this.#x] = [this.#x * 2]; this
        .#x++; return [o?.#x, A.#n, ...this.#g(), new (class { #x = 9; v = this.#x })().v] } }
    const a = Object.freeze(new A)
    export const result = [a.run(a), A.has(a), A.has({}), Reflect.ownKeys(a), Object.getOwnPropertyNames(A.prototype).sort()]`,
  'no semicolons': `let n = 0, list = []
    class A { a
      'b c' = 2
      1 = (3, 4)
      static s = A.name
      static { list.push(this.s) }
      static { A.t = ++n }
      [Symbol.iterator]() { return [n][Symbol.iterator]() } }
    if (n) n++
    else n--
    for (const x of [1]) list.push(x)
    export const result = [{ ...new A }, [...new A], list, A.t]`,
  'order of fields and constructors': `const log = []; class A { a = log.push('a'); constructor(v) { log.push(v) } }
    class B extends A { b = log.push('b'); constructor(v) { super(v); this.c = log.push('c')
      this.d = this.b; this.e = v; this.f = 1 } }
    export default class C extends B { static x = super.name; g = () => this.d }
    const c = new C('v'); export const result = [log, Object.keys(c), c.g(), c.g.name, C.x, C.name];`,
  'names, patterns and await': `const f = () => 1, { a, b: [c = 2] } = await Promise.resolve({ a: 1, b: [] });
    let A = class B { static make() { return new B() } }; var u; export function g() { return u ??= 5 }
    export default function () {}
    class Odd { ['x' + 1] = 1 }
    export const result = [f.name, a, c, A.name, A.make() instanceof A, g(), new Odd().x1, Odd.name];`,
})) {
  test(`a prepared module works as it was written: ${name}`, async () => {
    const code = `import 'golymer';\n${source}`;
    const prepared = rewriteModule(`/${name}.js`, code).code;
    const [plain, first, second] = [await run(code), await run(prepared), await run(prepared)];
    assert.deepEqual(first.result, plain.result);
    for (const key of Object.keys(plain)) assert.equal(second[key], first[key], key);
  });
}

test('a module with no golymer in it, or its own hot replacement, is left alone', () => {
  for (const code of [
    'export const golymer = 1;',
    "import 'golymer'; import.meta.hot.accept();",
    "import 'golymer'; (",
  ])
    assert.equal(rewriteModule('/a.js', code), undefined);
});

test('minifying leaves alone the spaces that mean something', () => {
  for (const [css, expected] of [
    ['a :hover , b > c { color: red ; }', 'a :hover ,b > c{color:red;}'],
    ['a { b: hover { c: d } }', 'a{b: hover{c:d}}'],
    ['a { b: url(x/*y;  z) "/* ;  " }', 'a{b:url(x/*y;  z) "/* ;  "}'],
    ['a/**/b /* c */ d { --e: ; f: calc(1px  -  2px) }', 'a/**/b d{--e: ;f:calc(1px - 2px)}'],
    ['.\\31  a, .b\\, c { }', '.\\31  a,.b\\, c{}'],
  ])
    assert.equal(minifyCss(css), expected);
  for (const [markup, expected] of [
    ['<a\n  b="c  >\n d"\n>\n  e  [[f\n  ]]</a\n>', '<a b="c  >\n d">\ne  [[f\n  ]]</a>'],
    [
      '<pre>\n  a</pre><style>\n  a { b: [[c]] }</style>',
      '<pre>\n  a</pre><style>\n  a { b: [[c]] }</style>',
    ],
    ['<style>@media x { a { b: c } }</style>', '<style>@media x{a{b:c}}</style>'],
  ])
    assert.equal(
      minifyHtml(markup, () => ''),
      expected,
    );
});
