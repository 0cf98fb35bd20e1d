import { expect } from 'chai';
import { find, shown } from '../support/helpers.js';
import { openPage } from '../support/open-page.js';

const create = ({ document }, tag) => document.body.appendChild(document.createElement(tag));

describe('class fields', () => {
  for (const flags of [['define'], ['assign'], ['define', 'minify'], ['assign', 'minify']]) {
    describe(`compiled with ${flags.join(' and ')}`, () => {
      it('are reactive, typed, observed and filled by id', async () => {
        const page = await openPage('fields', flags);
        const element = create(page, 'fields-element');
        expect(shown(element)).to.equal('2 tip false 0 undefined>2');
        element.setAttribute('item-count', '5');
        element.box.dispatchEvent(new page.Event('ping'));
        element.title = 'new';
        expect(shown(element)).to.equal('6 new false 1 5>6');
        expect([element.getAttribute('item-count'), element.getAttribute('title')]).to.eql(['6', 'new']);
        expect(shown(page.early)).to.equal('9 tip false 0 undefined>9');
        expect([...page.problems]).to.eql([]);
      });

      it('give a clear error for what the compiler took away', async () => {
        const { define, NamedByClass, NoInitialValue } = await openPage('fields', flags);
        const byName = expect(() => define(NamedByClass));
        if (flags.includes('minify')) byName.to.throw(/minifier.*static is/is);
        else byName.not.to.throw();
        const uninitialised = expect(() => define(NoInitialValue, 'no-value'));
        if (flags.includes('assign')) uninitialised.to.throw(/label.*initial value/s);
        else uninitialised.not.to.throw();
      });
    });
  }
});

describe('Lit’s decorators', () => {
  const builds = [
    ['legacy-decorators', 'legacy', 'assign'],
    ['legacy-decorators', 'legacy', 'define'],
    ['standard-decorators', 'define'],
    ['standard-decorators', 'define', 'minify'],
  ];
  for (const [name, ...flags] of builds) {
    it(`work as ${name}, compiled with ${flags.join(' and ')}`, async () => {
      const page = await openPage(name, flags);
      const element = create(page, 'decorated-element');
      expect(shown(element)).to.equal('1 a s 0 2');
      element.setAttribute('item-count', '4');
      element.setAttribute('caption', 'b');
      element.secret = 't';
      element.rows.push(1);
      expect(shown(element)).to.equal('4 b t 1 8');
      element.itemCount = 5;
      expect([element.getAttribute('item-count'), element.hasAttribute('secret')]).to.eql(['5', false]);
      await page.early.updateComplete;
      expect(shown(page.early)).to.equal('9 a s 0 18');
      expect(element.paragraph).to.equal(find(element, 'p'));
      expect([...page.problems]).to.eql([]);
    });
  }
});
