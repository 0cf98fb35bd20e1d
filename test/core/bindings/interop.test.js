import { PolymerElement, html as polymerHtml } from '@polymer/polymer/polymer-element.js';
import { expect } from 'chai';
import { LitElement, html as litHtml, render } from 'lit';
import { mount, mountTemplate, until } from '../../support/fixture.js';
import { click, type } from '../../support/user.js';
import { defineFields, find, shown } from '../support/helpers.js';

class LitCounter extends LitElement {
  static properties = {
    itemCount: { type: Number, attribute: 'item-count', reflect: true },
    user: {},
    text: {},
  };
  constructor() {
    super();
    this.itemCount = 7;
  }
  #edit(event) {
    this.text = event.target.value;
    this.dispatchEvent(new CustomEvent('text-changed', { detail: { value: this.text } }));
    this.dispatchEvent(new Event('edited'));
  }
  render() {
    return litHtml`<button @click=${() => this.itemCount++}>${this.itemCount}</button>
      <input .value=${this.text ?? ''} @input=${this.#edit}>`;
  }
}
customElements.define('lit-counter', LitCounter);

class PolymerField extends PolymerElement {
  static template = polymerHtml`<input value="{{fieldText::input}}"><p>[[user.name]]</p>`;
  static properties = {
    fieldText: { type: String, value: 'default', notify: true },
    user: { type: Object, notify: true },
    rows: { type: Array, notify: true },
  };
}
customElements.define('polymer-field', PolymerField);

async function mountChild(tag, attributes, members) {
  const host = mountTemplate(`<${tag} ${attributes}></${tag}>`, members);
  const child = find(host, tag);
  await child.updateComplete;
  return { host, child };
}

describe('a Lit child', () => {
  it('comes back through an attribute that it reflects', async () => {
    const { host, child } = await mountChild('lit-counter', 'item-count="{{n}}"', { n: 1 });
    expect(shown(child)).to.equal('1');
    await click(find(child, 'button'));
    await until(() => host.n !== 1);
    expect(host.n).to.equal(2);
    host.n = 10;
    await child.updateComplete;
    expect([shown(child), host.n]).to.eql(['10', 10]);
  });

  for (const binding of ['{{name}}', '{{name::edited}}']) {
    it(`comes back through its event with ${binding}`, async () => {
      const { host, child } = await mountChild('lit-counter', `text="${binding}"`, { name: '' });
      await click(find(child, 'input'));
      await type('hi');
      expect(host.name).to.equal('hi');
    });
  }

  it('gives its default to an undefined path, and takes objects by identity', async () => {
    const { host, child } = await mountChild('lit-counter', 'item-count="{{n}}" user="[[user]]"', {
      n: undefined,
      user: {},
    });
    expect(host.n).to.equal(7);
    expect(child.user).to.equal(host.user);
  });
});

describe('a Polymer child', () => {
  it('goes both ways', async () => {
    const { host, child } = await mountChild('polymer-field', 'field-text="{{name}}"', { name: '' });
    expect(host.name).to.equal('');
    await click(find(child, 'input'));
    await type('hi');
    expect(host.name).to.equal('hi');
    host.name = 'set';
    expect(find(child, 'input').value).to.equal('set');
  });

  it('gives its default to an undefined path', async () => {
    const { host } = await mountChild('polymer-field', 'field-text="{{name}}"', { name: undefined });
    expect(host.name).to.equal('default');
  });

  it('does not have its notice of a nested change taken for the whole value', async () => {
    const { host, child } = await mountChild('polymer-field', 'user="{{user}}" rows="{{rows}}"', {
      user: { name: 'Ada' },
      rows: [],
    });
    child.set('user.name', 'Bo');
    child.push('rows', 1);
    expect([host.user, host.rows]).to.eql([{ name: 'Bo' }, [1]]);
  });
});

describe('a golymer element as the child', () => {
  it('takes properties, attributes and listeners from Lit', () => {
    customElements.define(
      'lit-guest',
      class extends customElements.get(
        defineFields({ n: 0, on: false, user: null }, '[[n]] [[on]] [[user.name]]'),
      ) {},
    );
    const seen = [];
    const parent = mount('<div></div>');
    render(
      litHtml`<lit-guest n=${2} ?on=${true} .user=${{ name: 'Ada' }} @n-changed=${(event) => seen.push(event.detail.value)}></lit-guest>`,
      parent,
    );
    parent.firstElementChild.n++;
    expect([shown(parent.firstElementChild), seen]).to.eql(['3 true Ada', [3]]);
  });

  it('takes part in Polymer’s two-way binding', () => {
    const tag = defineFields({ itemCount: 0 });
    class PolymerHost extends PolymerElement {
      static template = Object.assign(document.createElement('template'), {
        innerHTML: `<${tag} item-count="{{n}}"></${tag}>`,
      });
      static properties = { n: { value: 1 } };
    }
    customElements.define('polymer-host', PolymerHost);
    const host = mount(new PolymerHost());
    find(host, tag).itemCount++;
    expect(host.n).to.equal(2);
  });
});
