import { expect } from 'chai';
import { GolymerElement, define } from 'golymer';
import { mountTemplate, nextTask, uniqueTag, until } from '../../support/fixture.js';
import { click, type } from '../../support/user.js';
import { defineFields, find } from '../support/helpers.js';

function bind(markup, x) {
  const host = mountTemplate(markup, { x });
  return [host.shadowRoot.firstElementChild, host];
}

describe('attribute bindings', () => {
  // A tag, an attribute, then pairs of a value and the attribute's text.
  const cases = [
    ['p', 'title', ['a', 'a'], ['', ''], [0, '0'], [null, null], ['b', 'b'], [undefined, null]],
    ['button', 'disabled', [true, ''], [false, null], ['false', ''], [0, null], [1, ''], ['', null]],
    ['p', 'hidden', [true, ''], [null, null], [[], ''], [false, null]],
    ['input', 'readonly', [true, ''], [false, null]],
    ['input', 'required', ['yes', ''], [undefined, null]],
    ['select', 'multiple', [true, ''], [false, null]],
    ['form', 'novalidate', [true, ''], [false, null]],
    ['div', 'inert', [true, ''], [false, null]],
    ['p', 'aria-expanded', [true, 'true'], [false, 'false'], [null, null]],
    ['p', 'data-on', [true, 'true'], [false, 'false'], [undefined, null]],
    ['p', 'draggable', [true, 'true'], [false, 'false']],
    ['p', 'contenteditable', [true, 'true'], [false, 'false']],
    ['p', 'spellcheck', [false, 'false'], [true, 'true']],
    ['p', 'tabindex', [-1, '-1'], [null, null]],
    ['label', 'for', ['a', 'a'], [null, null]],
    ['input', 'list', ['a', 'a'], [null, null]],
    ['input', 'maxlength', [3, '3'], [null, null]],
    ['img', 'width', ['50%', '50%']],
    ['x-undefined', 'label', ['a', 'a'], [null, null]],
    ['x-undefined', 'hidden', [true, ''], [false, null]],
  ];
  for (const [tag, name, ...steps] of cases) {
    it(`sets ${name} on <${tag}>`, () => {
      const [element, host] = bind(`<${tag} ${name}="[[x]]"></${tag}>`, undefined);
      expect(element.hasAttribute(name)).to.equal(false);
      for (const [value, text] of steps) {
        host.x = value;
        expect(element.getAttribute(name), String(value)).to.equal(text);
      }
    });
  }

  it('joins several bindings with the text around them', () => {
    const [element, host] = bind('<p title="[[x]] of [[x + 1]]; [[x.missing]]."></p>', 1);
    host.x = 2;
    expect(element.title).to.equal('2 of 3; .');
  });

  it('sets live state, which wins over what the user did', async () => {
    const host = mountTemplate(
      '<input id="a" value="[[text]]"><input id="b" type="checkbox" checked="[[on]]">',
      {
        text: 'a',
        on: false,
      },
    );
    await click(host.$.a);
    await type('bc');
    await click(host.$.b);
    expect([host.text, host.on]).to.eql(['a', false]);
    Object.assign(host, { text: null, on: true });
    host.on = false;
    expect([host.$.a.value, host.$.b.checked]).to.eql(['', false]);
  });

  const liveState = [
    ['<textarea value="[[x]]"></textarea>', 'value', 'a'],
    ['<input value="[[x]]!">', 'value', 'a', 'a!'],
    ['<input type="checkbox" indeterminate="[[x]]">', 'indeterminate', true],
    ['<select selected-index="[[x]]"><option></option><option></option></select>', 'selectedIndex', 1],
    ['<progress value="[[x]]" max="10"></progress>', 'value', 4],
    ['<input value="[[x]]" type="range" max="[[x * 2]]">', 'value', 500, '500'],
    [`<select value="[[x]]"><option>a</option><option value="[['b']]">B</option></select>`, 'value', 'b'],
  ];
  for (const [markup, property, value, expected = value] of liveState) {
    it(`sets the property in ${markup}`, () => {
      expect(bind(markup, value)[0][property]).to.equal(expected);
    });
  }

  it('makes a progress bar indeterminate for null', () => {
    const [element, host] = bind('<progress value="[[x]]"></progress>', 0.5);
    host.x = null;
    expect(element.position).to.equal(-1);
  });

  it('forces the attribute with $ and the property with a dot', () => {
    const tag = defineFields({ _unused: 0, rows: [] });
    const host = mountTemplate(
      `<input value$="[[x]]"><p .some-name="[[list]]" .text-content="[[x]]"></p><${tag} rows$="[ [[x]] ]"></${tag}>`,
      { x: 1, list: [] },
    );
    expect(find(host, 'input').outerHTML).to.equal('<input value="1">');
    expect(find(host, 'p').outerHTML).to.equal('<p>1</p>');
    expect(find(host, 'p').someName).to.equal(host.list);
    expect(find(host, tag).rows).to.eql([1]);
  });

  it('never shows the browser or a child the raw binding', async () => {
    const seen = [];
    const tag = uniqueTag();
    customElements.define(
      tag,
      class extends HTMLElement {
        static observedAttributes = ['label'];
        attributeChangedCallback(_name, _old, text) {
          seen.push(text);
        }
      },
    );
    const host = mountTemplate(`<img src="/package.json?[[x]]"><${tag} label="[[x]]"></${tag}>`, {
      x: 'bound',
    });
    const requests = () =>
      performance.getEntriesByType('resource').filter(({ name }) => name.includes('package.json?'));
    await until(() => find(host, 'img').complete && requests().length);
    expect(requests().map(({ name }) => name.split('?')[1])).to.eql(['bound']);
    expect(seen).to.eql(['bound']);
  });

  it('keeps the namespaces and attribute case of SVG', () => {
    const host = mountTemplate(
      `<svg viewBox="0 0 [[n]] [[n]]" preserveAspectRatio$="[['none']]"><circle r="[[n]]" class="a [[name]]" class:b="[[n]]"/>
        <use xlink:href="#[[name]]"/><text>[[name]]</text><foreignObject><p title="[[name]]"></p></foreignObject></svg>`,
      { n: 5, name: 'dot' },
    );
    host.n = 8;
    expect(find(host, 'svg').viewBox.baseVal.width).to.equal(8);
    expect(find(host, 'svg').getAttribute('preserveAspectRatio')).to.equal('none');
    expect(find(host, 'circle').r.baseVal.value).to.equal(8);
    expect([...find(host, 'circle').classList]).to.have.members(['a', 'dot', 'b']);
    expect(find(host, 'use').getAttributeNS('http://www.w3.org/1999/xlink', 'href')).to.equal('#dot');
    expect(find(host, 'p')).to.be.instanceOf(HTMLElement);
  });
});

describe('bindings on a custom element', () => {
  it('sets the camel-case property it has, and the attribute otherwise', () => {
    const tag = defineFields({ userData: null });
    const [child, host] = bind(`<${tag} user-data="[[x]]" other-name="[[x.n]]"></${tag}>`, { n: 1 });
    expect(child.userData).to.equal(host.x);
    expect([child.getAttribute('other-name'), child.otherName]).to.eql(['1', undefined]);
  });

  it('reaches a capitalised field', () => {
    const tag = defineFields({ FooAttr: null });
    const [child, host] = bind(`<${tag} foo-attr="[[x]]"></${tag}>`, {});
    expect(child.FooAttr).to.equal(host.x);
  });

  it('gives the child its values before it connects', () => {
    const seen = [];
    const tag = uniqueTag();
    define(
      class extends GolymerElement {
        amount = 0;
        observerAmount(...values) {
          seen.push(values);
        }
      },
      tag,
    );
    bind(`<${tag} amount="[[x]]"></${tag}>`, 5);
    expect(seen).to.eql([[undefined, 5]]);
  });

  it('converts a value with text around it by the child’s type', () => {
    const tag = defineFields({ amount: 0 });
    expect(bind(`<${tag} amount="[[x]]0"></${tag}>`, 5)[0].amount).to.equal(50);
  });

  it('treats the attributes every element has as attributes', () => {
    const tag = defineFields({});
    const [child] = bind(
      `<${tag} title="[[x]]" slot="[[x]]" aria-label="[[x]]" hidden="[[x]]"></${tag}>`,
      null,
    );
    expect(child.getAttributeNames()).to.eql([]);
  });

  const lateClasses = {
    golymer: (tag) =>
      define(
        class extends GolymerElement {
          userData = {};
          active = true;
        },
        tag,
      ),
    plain: (tag) =>
      customElements.define(
        tag,
        class extends HTMLElement {
          #data;
          active = true;
          get userData() {
            return this.#data;
          }
          set userData(data) {
            this.#data = data;
          }
        },
      ),
  };
  for (const [kind, defineLate] of Object.entries(lateClasses)) {
    it(`sets the property once a ${kind} element upgrades`, async () => {
      const tag = uniqueTag();
      const [child, host] = bind(`<${tag} user-data="[[x]]" active="[[!x]]"></${tag}>`, { n: 1 });
      host.x = { n: 2 };
      defineLate(tag);
      await nextTask();
      expect(child.userData).to.equal(host.x);
      expect([child.active, child.getAttribute('user-data')]).to.eql([false, null]);
      host.x = { n: 3 };
      expect(child.userData.n).to.equal(3);
    });
  }

  it('sets the property of an element that was defined while its host was detached', async () => {
    const tag = uniqueTag();
    const [child, host] = bind(`<${tag} user-data="[[x]]"></${tag}>`, { n: 1 });
    const parent = host.parentNode;
    host.remove();
    await nextTask();
    lateClasses.plain(tag);
    await nextTask();
    parent.append(host);
    await nextTask();
    expect(child.userData).to.equal(host.x);
  });
});

describe('class: and style:', () => {
  it('toggles one class by truthiness, in its letter case, and others stay', () => {
    const [element, host] = bind('<p class="fixed isOn" class:isOn="[[x]]" class:is-off="[[!x]]"></p>', 0);
    element.classList.add('outside');
    expect([...element.classList]).to.have.members(['fixed', 'is-off', 'outside']);
    host.x = 'yes';
    expect([...element.classList]).to.have.members(['fixed', 'isOn', 'outside']);
  });

  it('sets and removes one CSS property, and others stay', () => {
    const [element, host] = bind(
      '<p style="top: 1px" style:margin-left="[[x]]px" style:--myGap="[[x]]" style:order="[[x]]"></p>',
      0,
    );
    const read = () =>
      ['top', 'margin-left', '--myGap', 'order'].map((name) => element.style.getPropertyValue(name));
    expect(read()).to.eql(['1px', '0px', '0', '0']);
    host.x = null;
    expect(read()).to.eql(['1px', '', '', '']);
  });

  it('survives a change of the whole class or style', () => {
    const [element, host] = bind(
      '<p class:on="[[true]]" class="a [[x]]" style:order="[[1]]" style="color: [[x]]"></p>',
      'red',
    );
    host.x = 'blue';
    expect([...element.classList]).to.have.members(['on', 'a', 'blue']);
    expect([element.style.order, element.style.color]).to.eql(['1', 'blue']);
  });
});
