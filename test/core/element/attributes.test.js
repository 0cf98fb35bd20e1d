import { expect } from 'chai';
import { GolymerElement } from 'golymer';
import { captureErrors, mount, mountClass, mountTemplate } from '../../support/fixture.js';
import { defineFields, expectMentions } from '../support/helpers.js';

const attributesOf = (element) =>
  Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]));
const label = (value) => (typeof value === 'bigint' ? `${value}n` : JSON.stringify(value));

describe('from the attribute', () => {
  // A default, pairs of text and value, then texts that do not parse.
  const types = [
    [
      'a',
      [
        ['b', 'b'],
        [' 1 ', ' 1 '],
        ['', ''],
      ],
      [],
    ],
    [
      null,
      [
        ['1', '1'],
        ['true', 'true'],
      ],
      [],
    ],
    [undefined, [['{}', '{}']], []],
    [
      7,
      [
        ['1', 1],
        [' -2.5\n', -2.5],
        ['+3', 3],
        ['.5', 0.5],
        ['1e3', 1000],
        ['1E-2', 0.01],
        ['0x1F', 31],
        ['010', 10],
      ],
      ['', ' ', 'abc', '12px', '1,5', '1 2', '0x'],
    ],
    [
      7n,
      [
        [' 12 ', 12n],
        ['-3', -3n],
        ['0xff', 255n],
        ['1e3', 1000n],
        ['9007199254740993', 9007199254740993n],
      ],
      ['', '1.5', 'abc'],
    ],
    [
      false,
      ['', 'my-field', 'MY-FIELD', '1', 't', 'T', 'true', 'True'].map((text) => [text, true]),
      ['yes', '2'],
    ],
    [true, ['0', 'f', 'F', 'false', 'FALSE'].map((text) => [text, false]), ['no']],
    [
      [1],
      [
        ['[2, {"a": 1}]', [2, { a: 1 }]],
        ['[]', []],
      ],
      ['', '[1,', "['a']"],
    ],
    [{ a: 1 }, [['{"b": [2]}', { b: [2] }]], ['{a: 1}', '[object Object]']],
  ];
  for (const [initial, good, bad] of types) {
    it(`parses text for a default of ${label(initial)}, in markup and later`, () => {
      const tag = defineFields({ myField: initial });
      for (const [text, value] of good) {
        expect(mount(`<${tag} my-field='${text}'></${tag}>`).myField, text).to.eql(value);
        const element = mount(document.createElement(tag));
        element.setAttribute('my-field', text);
        expect(element.myField, text).to.eql(value);
      }
    });

    it(`handles removal for a default of ${label(initial)}`, () => {
      const element = mountTemplate('', { myField: initial });
      element.setAttribute('my-field', good[0][0]);
      element.removeAttribute('my-field');
      expect(element.myField).to.eql(typeof initial === 'boolean' ? false : initial);
    });

    for (const text of bad) {
      it(`reports "${text}" for a default of ${label(initial)}, and keeps the value`, () => {
        const errors = captureErrors();
        const element = mountTemplate('', { myField: initial });
        element.myField = good[0][1];
        element.setAttribute('my-field', text);
        expect(element.myField).to.eql(good[0][1]);
        expect(errors).to.have.length(1);
        expectMentions(errors[0], element.localName, 'my-field', text);
      });
    }
  }

  it('gives each element a fresh default when a JSON attribute is removed', () => {
    const first = mountClass(
      class extends GolymerElement {
        rows = [{ n: 1 }];
      },
    );
    const second = mount(new first.constructor());
    for (const element of [first, second, first]) {
      element.setAttribute('rows', '[]');
      element.removeAttribute('rows');
      expect(element.rows).to.eql([{ n: 1 }]);
      element.rows[0].n++;
    }
  });

  it('keeps the type of the default, whatever the field holds now', () => {
    const element = mountTemplate('', { n: 1 });
    element.n = null;
    element.setAttribute('n', '2');
    expect(element.n).to.equal(2);
  });

  it('works before connection, where the latest write wins', () => {
    const element = document.createElement(defineFields({ a: 0, b: 0 }));
    element.setAttribute('a', '1');
    expect(element.a).to.equal(1);
    element.a = 2;
    element.b = 3;
    element.setAttribute('b', '4');
    mount(element);
    expect([element.a, element.b, attributesOf(element)]).to.eql([2, 4, { a: '2', b: '4' }]);
  });

  it('has no attribute for a private field, a function or a class instance', () => {
    const tag = defineFields({ _note: 'a', format: String, when: new Date(0), lookup: new Map(), shown: 1 });
    expect(customElements.get(tag).observedAttributes).to.eql(['shown']);
    expect(attributesOf(mount(document.createElement(tag)))).to.eql({ shown: '1' });
  });
});

describe('to the attribute', () => {
  it('reflects defaults from first connection', () => {
    const fields = {
      someText: 'a',
      empty: '',
      n: 0,
      big: 5n,
      on: true,
      off: false,
      none: null,
      unset: undefined,
      list: [],
      data: {},
    };
    expect(attributesOf(mountTemplate('', fields))).to.eql({
      'some-text': 'a',
      empty: '',
      n: '0',
      big: '5',
      on: '',
    });
  });

  const changes = [
    ['a', ['b', 'b'], [5, '5'], [null, null], ['c', 'c'], [undefined, null]],
    [null, [1, '1'], [true, 'true'], [false, 'false'], [{}, null], ['a', 'a'], [() => {}, null]],
    [1, [-2.5, '-2.5'], [1e21, '1e+21'], [NaN, 'NaN'], [null, null]],
    [false, [true, ''], [false, null], [true, ''], [null, null]],
    [[], [[1], null], [null, null]],
  ];
  for (const [initial, ...steps] of changes) {
    it(`reflects changes for a default of ${label(initial)}, and leaves the value as it was set`, () => {
      const errors = captureErrors();
      const element = mountTemplate('', { x: initial });
      for (const [value, text] of steps) {
        element.x = value;
        expect([element.x, element.getAttribute('x')]).to.eql([value, text]);
      }
      expect(errors).to.eql([]);
    });
  }

  it('takes away a boolean attribute that says false, so that CSS agrees', () => {
    const tag = defineFields({ on: false });
    const element = mount(`<${tag} on="false"></${tag}>`);
    expect([element.on, element.hasAttribute('on')]).to.eql([false, false]);
    element.setAttribute('on', 'false');
    element.on = true;
    expect(element.cloneNode().on).to.equal(true);
  });

  it('reflects only text that it can read back, so a clone is equal', () => {
    const errors = captureErrors();
    const element = mountTemplate('', { max: Infinity, min: -Infinity, tiny: 1e-9 });
    const { max, min, tiny } = mount(element.cloneNode());
    expect([max, min, tiny, errors]).to.eql([Infinity, -Infinity, 1e-9, []]);
  });

  it('leaves a JSON attribute as it was written', () => {
    const tag = defineFields({ rows: [] });
    const element = mount(`<${tag} rows="[ 1 ]"></${tag}>`);
    element.rows.push(2);
    element.rows = [3];
    expect(element.getAttribute('rows')).to.equal('[ 1 ]');
  });

  it('treats capitalised and native names the same', () => {
    const element = mountTemplate('[[FooAttr]] [[title]] [[hidden]]', {
      FooAttr: 1,
      title: 'a',
      hidden: false,
      URLText: 'u',
    });
    expect(attributesOf(element)).to.eql({ 'foo-attr': '1', title: 'a', 'url-text': 'u' });
    element.setAttribute('foo-attr', '2');
    element.title = 'b';
    element.hidden = true;
    expect([element.shadowRoot.textContent, element.getAttribute('title')]).to.eql(['2 b true', 'b']);
    expect(getComputedStyle(element).display).to.equal('none');
  });

  it('gives a field named like a native property its native attribute too', () => {
    const element = mountClass(
      class extends GolymerElement {
        role = 'button';
        ariaLabel = 'Close';
        id = 'mine';
      },
    );
    expect(attributesOf(element)).to.eql({ role: 'button', 'aria-label': 'Close', id: 'mine' });
  });
});
