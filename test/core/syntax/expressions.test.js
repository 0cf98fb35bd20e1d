import { expect } from 'chai';
import { captureErrors, mountTemplate } from '../../support/fixture.js';
import { expectMentions, find, shown, thrownBy } from '../support/helpers.js';

function evaluate(expression) {
  const host = mountTemplate(`<p .result="[[${expression}]]"></p>`, {
    n: 2,
    zero: 0,
    text: 'abc',
    nothing: null,
    key: 'name',
    user: { name: 'Ada', 'e-mail': 'a@b', true: 'yes', tags: ['x', 'y'] },
    grid: [
      [1, 2],
      [3, 4],
    ],
    trueish: 'a field',
    größe: 5,
    $price: 6,
    add(a, b) {
      return a + b + this.zero;
    },
    getUser() {
      return this.user;
    },
    fail() {
      throw new Error('must not be evaluated');
    },
  });
  return find(host, 'p').result;
}

describe('expressions', () => {
  const cases = [
    ['user.name', 'Ada'],
    ['user.tags.1', 'y'],
    ['grid.1.0', 3],
    ['grid.0.length', 2],
    ['grid[1][n - 1] ', 4],
    ['grid[grid[0][0]][0]', 3],
    ['user[key]', 'Ada'],
    [`user['e-mail']`, 'a@b'],
    ['user.true', 'yes'],
    ['text.length', 3],
    ['text[0]', 'a'],
    ['nothing.a.b', undefined],
    ['nothing[0].a', undefined],
    ['nothing.call()', undefined],
    ['user.missing.deeper', undefined],
    ['trueish', 'a field'],
    ['größe + $price', 11],
    ['true', true],
    ['false', false],
    ['null', null],
    ['undefined', undefined],
    ['1.5', 1.5],
    ['.5', 0.5],
    ['1e3', 1000],
    [`''`, ''],
    ['&quot;double&quot;', 'double'],
    [String.raw`'it\'s'`, "it's"],
    [String.raw`'a\nb\t\\'`, 'a\nb\t\\'],
    [String.raw`'\u00e9'`, 'é'],
    [`']]'`, ']]'],
    [`'{{n}}'`, '{{n}}'],
    ['add(n, 3)', 5],
    ['add(add(1, 1), -n)', 0],
    ['getUser().tags[0].toUpperCase()', 'X'],
    [`user.tags.join(', ')`, 'x, y'],
    ['n.toFixed(1)', '2.0'],
    ['(n / 3).toFixed(2)', '0.67'],
    [`getAttribute('missing')`, null],
    ['!text', false],
    ['!!text', true],
    ['- -n', 2],
    ['1 + n * 3', 7],
    ['(1 + n) * 3', 9],
    ['10 - n - 3', 5],
    ['12 / n / 3', 2],
    ['7 % n', 1],
    ['n-1', 1],
    ['text + n', 'abc2'],
    ['n < 3 === n >= 2', true],
    [`n == '2'`, true],
    [`n === '2'`, false],
    [`n != '2'`, false],
    [`n !== '2'`, true],
    ['zero || text', 'abc'],
    ['zero ?? text', 0],
    ['nothing ?? text', 'abc'],
    ['n || zero && nothing', 2],
    ['zero && fail()', 0],
    ['n || fail()', 2],
    ['n ?? fail()', 2],
    ['n ? text : fail()', 'abc'],
    ['zero ? 1 : nothing ? 2 : 3', 3],
    ['n ?.5 : 1', 0.5],
    ['\n  n\n  + 1\n', 3],
  ];
  for (const [expression, value] of cases) {
    it(`${expression.replace(/\s+/g, ' ')} gives ${JSON.stringify(value)}`, () => {
      const errors = captureErrors();
      expect(evaluate(expression)).to.equal(value);
      expect(errors).to.eql([]);
    });
  }

  for (const name of ['window', 'globalThis', 'document', 'Object.keys(user)', 'Date.now()', 'alert(1)']) {
    it(`knows no global: ${name}`, () => {
      expectMentions(
        thrownBy(() => evaluate(name)),
        name.match(/\w+/)[0],
      );
    });
  }

  const broken = [
    '',
    'n +',
    'n n',
    'n = 1',
    'n++',
    '(n',
    'n)',
    'user.',
    'add(1',
    'add(,)',
    'n ? 1',
    `'open`,
    'n; n',
    '() => n',
    '`a`',
    'n | 1',
    '#n',
    '1n2',
  ];
  for (const expression of broken) {
    it(`refuses [[${expression}]], quoting it`, () => {
      expectMentions(
        thrownBy(() => evaluate(expression)),
        'test-element-',
        `[[${expression}`,
      );
    });
  }

  const nestings = {
    parentheses: (depth) => `${'('.repeat(depth)}n${')'.repeat(depth)}`,
    negations: (depth) => `${'!'.repeat(depth)}n`,
    calls: (depth) => `${'add(1, '.repeat(depth)}n${')'.repeat(depth)}`,
    conditions: (depth) => `${'zero ? 1 : '.repeat(depth)}n`,
  };
  for (const [name, nest] of Object.entries(nestings)) {
    it(`takes ${name} 90 deep, and refuses them over 100 deep`, () => {
      expect(evaluate(nest(90))).to.be.ok;
      for (const depth of [102, 50_000])
        expectMentions(
          thrownBy(() => evaluate(nest(depth))),
          'test-element-',
          '100',
        );
    });
  }

  it('refuses a chain too long to evaluate, rather than overflowing the stack', () => {
    for (const link of [' + 1', '.a']) {
      expectMentions(
        thrownBy(() => evaluate(`n${link.repeat(50_000)}`)),
        'test-element-',
        '100',
      );
    }
  });

  it('passes a method named without a call bound to its host, and always the same function', () => {
    const host = mountTemplate('<p .callback="[[n ? describe : null]]"></p>', {
      n: 1,
      describe(prefix) {
        return prefix + this.n;
      },
    });
    const { callback } = find(host, 'p');
    host.n = 2;
    expect(callback('n=')).to.equal('n=2');
    expect(find(host, 'p').callback).to.equal(callback);
  });

  it('binds a method given as an argument', () => {
    const host = mountTemplate('[[list.filter(isBig).length]]', {
      list: [1, 5, 9],
      limit: 4,
      isBig(n) {
        return n > this.limit;
      },
    });
    expect(shown(host)).to.equal('2');
    host.limit = 8;
    expect(shown(host)).to.equal('1');
  });

  it('passes a function or class held in a field by identity', () => {
    class Model {}
    const host = mountTemplate('<p .kind="[[kind]]"></p>', { kind: null });
    host.kind = Model;
    expect(find(host, 'p').kind).to.equal(Model);
  });

  it('reports a call of something that is not a function', () => {
    const errors = captureErrors();
    evaluate('user.name()');
    expectMentions(errors[0], 'test-element-', 'user.name()');
  });

  it('keeps === true to JavaScript as both sides change', () => {
    const values = [0, -0, NaN, '0', null, undefined, 1, {}];
    const host = mountTemplate('[[a === b]] [[b !== a]]', { a: null, b: null });
    for (const a of values) {
      for (const b of values) {
        Object.assign(host, { a, b });
        expect(shown(host), `${a}, ${b}`).to.equal(`${a === b} ${b !== a}`);
      }
    }
  });
});
