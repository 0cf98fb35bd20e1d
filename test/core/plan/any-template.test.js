import { expect } from 'chai';
import fc from 'fast-check';
import { GolymerElement, define } from 'golymer';
import { captureErrors, mount, mountTemplate, uniqueTag } from '../../support/fixture.js';
import { captureWarnings, find } from '../support/helpers.js';

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((chosen) => chosen.join(''));

const tokens = [
  ...`text n user list run nope $event . . 0 1 ( ) [ ] , ' \\ ! - + ? : :: && ?? === __proto__ é`.split(' '),
  ' ',
];
const expression = fc.oneof(
  fc.constantFrom('text', 'n', 'user', 'user.name', 'list', 'run', 'run(n)', 'text::input'),
  joined(tokens, 6),
);
const binding = fc.oneof(
  { weight: 4, arbitrary: expression.map((source) => `[[${source}]]`) },
  { weight: 2, arbitrary: expression.map((source) => `{{${source}}}`) },
  joined(['[[', ']]', '{{', '}}', '[', '{', 'text', ' '], 4),
  expression,
);
const attributeName = fc.constantFrom(
  ...`title value checked group open class style hidden type is slot title$ $ . .x .text-content .tag-name class: class:a style: style:color
  on- on-click on-click. on-click.nope on-keydown.enter unsafe-html xlink:href a:b 1 @x [[n]] __proto__ .__proto__`.split(
    /\s+/,
  ),
);
const attributes = fc
  .array(fc.tuple(attributeName, binding), { maxLength: 2 })
  .map((pairs) => pairs.map(([name, value]) => ` ${name}="${value}"`).join(''));
const tagName = fc.constantFrom(
  ...'p input select option textarea details table tr svg math style template x-y'.split(' '),
);
const { markup } = fc.letrec((tie) => ({
  markup: fc
    .array(
      fc.oneof({ maxDepth: 3 }, binding, fc.constantFrom('<!-- [[n]] -->', '<', '</p>', '&', '"'), {
        weight: 4,
        arbitrary: fc
          .tuple(tagName, attributes, tie('markup'))
          .map(([tag, rest, inner]) => `<${tag}${rest}>${inner}</${tag}>`),
      }),
      { maxLength: 2 },
    )
    .map((parts) => parts.join('')),
}));

describe('any template text', () => {
  it('either works or gives an error that names the element', () => {
    const errors = captureErrors();
    captureWarnings();
    const parent = mount('<div></div>');
    const outcomes = { refused: 0, worked: 0 };
    const property = fc.property(
      fc.oneof({ weight: 9, arbitrary: markup }, fc.string({ unit: 'binary' })),
      (template) => {
        const tag = uniqueTag();
        class Subject extends GolymerElement {
          static template = template;
          text = 'a';
          n = 1;
          user = { name: 'Ada' };
          list = [1];
          run() {}
        }
        try {
          define(Subject, tag);
        } catch (error) {
          expect(error.message).to.include(tag);
          expect(error.message).not.to.match(
            /Cannot read prop|is not a function|is undefined|Failed to execute/,
          );
          expect(customElements.get(tag)).to.equal(undefined);
          outcomes.refused++;
          return;
        }
        const element = parent.appendChild(new Subject());
        Object.assign(element, { text: 'b', n: null, user: null, list: [] });
        element.remove();
        for (const error of errors.splice(0)) expect(error.message).to.include(tag);
        outcomes.worked++;
      },
    );
    fc.assert(property, { seed: 20_262, numRuns: 1500 });
    expect(Math.min(outcomes.refused, outcomes.worked)).to.be.above(200);
  });
});

describe('any data', () => {
  it('stays inside its CSS declaration', () => {
    const declarations = [
      '--a: [[x]]',
      '--a: "[[x]]"',
      '--a: url([[x]])',
      '--a: f([[x]][[y]])',
      '--a: [[x]][[y]]',
    ];
    const rules = declarations.map((declaration, index) => `#p${index} { ${declaration}; z-index: 3 }`);
    const host = mountTemplate(
      `<style>${rules.join('')}</style>${rules.map((_, index) => `<p id="p${index}"></p>`).join('')}`,
      { x: '', y: '' },
    );
    const value = joined(
      [...`; { } ( ) [ ] " ' \\ / * url( url u\\72l( a ;order:5; <!--`.split(' '), '\n', ' '],
      7,
    );
    const property = fc.property(value, value, (x, y) => {
      Object.assign(host, { x, y });
      Object.values(host.$).forEach((paragraph, index) => {
        const { order, zIndex } = getComputedStyle(paragraph);
        expect([order, zIndex], declarations[index]).to.eql(['0', '3']);
      });
    });
    fc.assert(property, { seed: 20_264, numRuns: 1500 });
  });

  it('is shown as the text it is', () => {
    const host = mountTemplate('<p title="<[[text]]>">[[text]]</p>', { text: '', secret: 'hidden' });
    const tricky = joined(['[[secret]]', '{{secret}}', '<b>', '</p>', '&amp;', '"', '$&', '\\', ' '], 6);
    const property = fc.property(fc.oneof(tricky, fc.string({ unit: 'grapheme' })), (text) => {
      host.text = text;
      const paragraph = find(host, 'p');
      expect([paragraph.textContent, paragraph.title, paragraph.children.length]).to.eql([
        text,
        `<${text}>`,
        0,
      ]);
    });
    fc.assert(property, { seed: 20_263, numRuns: 300 });
  });
});
