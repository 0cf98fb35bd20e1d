import { expect } from 'chai';
import fc from 'fast-check';
import { stamp } from 'golymer';
import { captureErrors } from '../../support/fixture.js';

const value = fc.constantFrom(0, 1, -3, 2.5, NaN, '', 'a', '10', true, false, null, undefined);
const values = fc.record({ a: value, b: value, c: value });
const operator = fc.constantFrom(...'+ - * / % < <= > >= == != === !== && ||'.split(' '));
const leaf = fc.constantFrom(
  ...`a b c 0 1 7 2.5 1e2 '' 'x' '10' true false null undefined list.length this.a`.split(' '),
);

// Operands go without parentheses, so that precedence and associativity are under test too.
const { expression } = fc.letrec((tie) => {
  const inner = tie('expression');
  const shape = (format, ...parts) => fc.tuple(...parts).map((chosen) => format(...chosen));
  return {
    expression: fc.oneof(
      { maxDepth: 5, depthSize: 'large' },
      leaf,
      { weight: 4, arbitrary: shape((x, op, y) => `${x} ${op} ${y}`, inner, operator, inner) },
      shape((op, x) => `${op} ${x}`, fc.constantFrom('!', '-', 'typeof'), inner),
      shape((x) => `(${x})`, inner),
      shape((x, y) => `((${x}) ?? (${y}))`, inner, inner),
      shape((x, y, z) => `${x} ? ${y} : ${z}`, inner, inner, inner),
      shape((x) => `list[${x}]`, inner),
      shape((x, y, z) => `[${x}, ${y}][${z}]`, inner, inner, inner),
      shape((x, y) => `({ a, k: ${x}, 'l': ${y} }).k`, inner, inner),
      shape(
        (name, x) => `${name}(${x})`,
        fc.constantFrom('Number', 'String', 'Boolean', 'Math.abs', 'JSON.stringify'),
        inner,
      ),
      shape((x, y) => `second(${x}, ${y})`, inner, inner),
    ),
  };
});

describe('any expression', () => {
  it('gives what JavaScript gives, at first and after its inputs change', () => {
    const errors = captureErrors();
    const fixed = { list: [4, 'five'], second: (_, y) => y };
    const property = fc.property(expression, values, values, (source, first, next) => {
      const native = new Function('{ a, b, c, list, second }', `return ${source}`);
      const { fragment, model, dispose } = stamp(`<p .result="[[ ${source} ]]"></p>`, { ...fixed, ...first });
      // Adding zero folds -0 into 0: a change from one to the other is no change.
      const plain = (result) => (typeof result === 'number' ? result + 0 : result);
      const check = () =>
        expect(plain(fragment.firstElementChild.result)).to.eql(plain(native.call(model, model)));
      check();
      for (const name of ['a', 'b', 'c']) {
        model[name] = next[name];
        check();
      }
      dispose();
      expect(errors).to.eql([]);
    });
    fc.assert(property, { seed: 20_261, numRuns: 1500 });
  });
});

const target = fc.constantFrom('a', 'b', 'this.c', 'box.x', 'list[0]', 'list[i++ % 2]');
const write = fc.oneof(
  fc
    .tuple(target, fc.constantFrom(...'= += -= *= /= %= **= ||= &&= ??='.split(' ')), expression)
    .map((parts) => parts.join(' ')),
  fc.tuple(target, fc.constantFrom('++', '--')).map((parts) => parts.join('')),
  fc.tuple(fc.constantFrom('++', '--'), target).map((parts) => parts.join('')),
);
const statement = fc.oneof(
  write,
  fc.tuple(target, write).map(([x, y]) => `${x} = ${y}`),
  fc.tuple(expression, write, write).map(([x, y, z]) => `(${x}) ? ${y} : ${z}`),
  fc.tuple(target, write).map(([x, y]) => `${x} && (${y})`),
);

describe('any handler', () => {
  it('leaves the model as JavaScript does', () => {
    const errors = captureErrors();
    const second = (_, y) => y;
    const property = fc.property(
      fc.array(statement, { minLength: 1, maxLength: 4 }),
      values,
      (statements, start) => {
        const source = statements.join('; ');
        const create = () => ({ ...start, i: 0, box: { x: 1 }, list: [4, 'five'], second });
        const expected = create();
        new Function(`with (this) { ${source} }`).call(expected);
        const { fragment, model, dispose } = stamp(`<p on-run="${source}"></p>`, create());
        fragment.firstElementChild.dispatchEvent(new Event('run'));
        dispose();
        const print = (data) =>
          JSON.stringify(data, (_, item) => (Object(item) === item ? item : `${typeof item} ${item}`));
        expect(print(model)).to.equal(print(expected));
        expect(errors).to.eql([]);
      },
    );
    fc.assert(property, { seed: 20_262, numRuns: 700 });
  });
});
