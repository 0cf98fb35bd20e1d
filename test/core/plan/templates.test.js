import { expect } from 'chai';
import { GolymerElement, html } from 'golymer';
import { mount, mountClass, mountTemplate } from '../../support/fixture.js';
import { defineFields, defineTag, find, findAll, shown } from '../support/helpers.js';

function templateElement(markup) {
  return Object.assign(document.createElement('template'), { innerHTML: markup });
}

describe('a template', () => {
  const forms = {
    'a string': '<p>[[n]]</p>',
    'an html literal': html`<p>[[n]]</p>`,
    'nested html literals': html`<p>${html`${html`[[n]]`}`}</p>`,
    'a template element': templateElement('<p>[[n]]</p>'),
  };
  for (const [name, template] of Object.entries(forms)) {
    it(`can be ${name}, and be shared by two classes`, () => {
      const hosts = [1, 2].map((n) => mountTemplate(template, { n }));
      expect(hosts.map((host) => find(host, 'p').textContent)).to.eql(['1', '2']);
    });
  }

  it('interpolates only html literals', () => {
    for (const value of ['<b>', 1, null, undefined, {}, ['a'], JSON.parse(JSON.stringify(html`<b></b>`))]) {
      expect(() => html`<p>${value}</p>`, String(value)).to.throw('html');
    }
  });

  it('leaves a template element as it was written', () => {
    const markup = '<p title="[[n]]" on-click="remove">[[n]]</p>';
    const template = templateElement(markup);
    mountTemplate(template, { n: 1 });
    expect(template.innerHTML).to.equal(markup);
  });

  it('is read once per class, however many instances there are', () => {
    const template = templateElement('<p>[[n]]</p>');
    const tag = defineFields({ n: 1 }, template);
    template.innerHTML = 'changed';
    expect(shown(mount(document.createElement(tag)))).to.equal('1');
  });

  it('is inherited, replaced or extended by a subclass', () => {
    class Base extends GolymerElement {
      static template = html`<p>[[n]]</p>`;
      n = 1;
    }
    class Inherits extends Base {
      n = 2;
    }
    class Extends extends Base {
      static template = html`${Base.template}<i>[[more]]</i>`;
      more = '!';
    }
    expect([Base, Inherits, Extends].map(mountClass).map(shown)).to.eql(['1', '2', '1!']);
  });

  it('is stamped into an open shadow root before super.connectedCallback() returns', () => {
    const seen = [];
    const tag = defineTag(
      class extends GolymerElement {
        static template = '[[n]]';
        n = 1;
        connectedCallback() {
          super.connectedCallback();
          seen.push(this.shadowRoot.mode, shown(this));
        }
      },
    );
    const element = document.createElement(tag);
    expect(element.shadowRoot).to.equal(null);
    mount(element);
    expect(seen).to.eql(['open', '1']);
  });

  it('gives no shadow root when there is none, and leaves the children showing', () => {
    const tag = defineFields({ n: 1 });
    const element = mount(`<${tag}><b>light</b></${tag}>`);
    expect([element.shadowRoot, element.innerHTML]).to.eql([null, '<b>light</b>']);
  });

  it('keeps the spaces that separate inline content, and those in pre and textarea', () => {
    const host = mountTemplate(
      '<p><b>[[a]]</b>\n  <i>[[a]]</i> [[a]] [[a]]</p><pre> <b>1</b>\n\n <b>2</b></pre><textarea>  \n </textarea>',
      { a: 'x' },
    );
    expect(find(host, 'p').innerText).to.equal('x x x x');
    expect(find(host, 'pre').textContent).to.equal(' 1\n\n 2');
    expect(find(host, 'textarea').value).to.equal('  \n ');
  });

  it('binds the right nodes when a child changes its own content as it upgrades', () => {
    const tag = 'self-filling';
    customElements.define(
      tag,
      class extends HTMLElement {
        static observedAttributes = ['label'];
        attributeChangedCallback() {
          this.prepend(document.createElement('hr'));
        }
      },
    );
    const host = mountTemplate(`<${tag} label="a"><b>[[n]]</b></${tag}><i>[[n]]</i>`, { n: 1 });
    expect(findAll(host, 'b, i').map((node) => node.textContent)).to.eql(['1', '1']);
  });

  it('leaves the content of a plain nested template unbound', () => {
    const host = mountTemplate('<template id="raw"><p>static</p></template>');
    expect(host.$.raw.content.firstElementChild.outerHTML).to.equal('<p>static</p>');
  });
});

describe('<template is>', () => {
  const places = {
    div: '<div>@</div>',
    tbody: '<table><tbody>@</tbody></table>',
    tr: '<table><tr>@</tr></table>',
    select: '<select>@</select>',
    svg: '<svg>@</svg>',
  };
  for (const [parent, place] of Object.entries(places)) {
    it(`becomes that element around a template, inside ${parent}`, () => {
      const tag = defineFields({ amount: 0, label: '' });
      const host = mountTemplate(
        place.replace('@', `<template is="${tag}" amount="[[n]]" label="a"></template>`),
        { n: 3 },
      );
      const element = find(host, tag);
      expect(element).to.be.instanceOf(customElements.get(tag));
      expect([element.parentNode.localName, element.amount, element.label]).to.eql([parent, 3, 'a']);
      expect(element.firstElementChild.localName).to.equal('template');
    });
  }
});
