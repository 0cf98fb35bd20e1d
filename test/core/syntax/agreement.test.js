import { expect } from 'chai';
import fc from 'fast-check';
import { stamp } from 'golymer';
import { captureErrors } from '../../support/fixture.js';

const value = fc.constantFrom(0, 1, -3, 2.5, NaN, '', 'a', '10', true, false, null, undefined);
const values = fc.record({ a: value, b: value, c: value });
const operator = fc.constantFrom(...'+ - * / % < <= > >= == != === !== && ||'.split(' '));
const leaf = fc.constantFrom(
  ...`a b c 0 1 7 2.5 1e2 '' 'x' '10' true false null undefined list.length`.split(' '),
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
      shape((op, x) => `${op} ${x}`, fc.constantFrom('!', '-'), inner),
      shape((x) => `(${x})`, inner),
      shape((x, y) => `((${x}) ?? (${y}))`, inner, inner),
      shape((x, y, z) => `${x} ? ${y} : ${z}`, inner, inner, inner),
      shape((x) => `list[${x}]`, inner),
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
      const { fragment, model, dispose } = stamp(`<p .result="[[${source}]]"></p>`, { ...fixed, ...first });
      // Adding zero folds -0 into 0: a change from one to the other is no change.
      const plain = (result) => (typeof result === 'number' ? result + 0 : result);
      const check = () => expect(plain(fragment.firstElementChild.result)).to.eql(plain(native(model)));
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
