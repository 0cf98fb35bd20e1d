import { expect } from 'chai';
import { toRaw } from 'golymer';
import { LitElement, html } from 'lit';
import { live } from 'lit/directives/live.js';
import { mount, mountTemplate } from '../support/fixture.js';
import { click } from '../support/user.js';
import {
  cities,
  emptyOrder,
  expectSoon,
  forbidWarnings,
  hostSuite,
  shout,
  sizes,
} from './support/host-suite.js';

class LitOrder extends LitElement {
  static properties = { state: { attribute: false } };

  set(changes) {
    this.state = { ...this.state, ...changes };
  }

  edit({ target }) {
    this.set({ [target.name]: target.value });
  }

  /** The event also tells of this element's own writes, in the middle of its render. */
  choose({ detail }) {
    const chosen = toRaw(detail.value);
    if (chosen !== this.state.chosen) this.set({ chosen });
  }

  send(event) {
    event.preventDefault();
    this.set({ sent: [...this.state.sent, Object.fromEntries(new FormData(event.target))] });
  }

  render() {
    const { buyer, gift, day, size, city, locked, plants, chosen } = this.state;
    // prettier-ignore
    return html`
      <form @submit=${this.send} @reset=${() => this.set(emptyOrder)}>
        <md-input name="buyer" label="Buyer" required ?disabled=${locked} .value=${live(buyer)} @input=${this.edit}></md-input>
        <md-checkbox name="gift" .checked=${live(gift)} @change=${({ target }) => this.set({ gift: target.checked })}></md-checkbox>
        <md-date-picker name="day" label="Day" locale="en-US" .value=${live(day)} @change=${this.edit}></md-date-picker>
        <md-segmented-button name="size" label="Size" .options=${sizes} .value=${live(size)} @change=${this.edit}></md-segmented-button>
        <md-autocomplete name="city" label="City" .items=${cities} .value=${live(city)} @input=${this.edit}></md-autocomplete>
        <md-button type="reset">Clear</md-button>
        <md-button type="submit">Send</md-button>
      </form>
      <md-data-table label="Plants" key="id" .items=${plants} selectable .selected=${chosen}
        @selected-changed=${this.choose}
        @row-click=${({ detail }) => this.set({ opened: toRaw(detail.item) })}>
        <md-data-column field="name" sortable .format=${shout}></md-data-column>
        <md-data-column label="Number"><template><b>No. [[item.id]]</b></template></md-data-column>
      </md-data-table>`;
  }
}
customElements.define('lit-order', LitOrder);

class LitCounter extends LitElement {
  static properties = { count: { type: Number } };

  add() {
    this.count++;
    this.dispatchEvent(new CustomEvent('count-changed', { detail: { value: this.count } }));
  }

  render() {
    return html`<button @click=${this.add}>${this.count}</button>`;
  }
}
customElements.define('lit-counter', LitCounter);

describe('in Lit', () => {
  forbidWarnings();

  hostSuite((state) => {
    const host = mount(Object.assign(new LitOrder(), { state }));
    return {
      root: host.shadowRoot,
      state: () => host.state,
      set: (changes) => host.set(changes),
      stop: () => host.remove(),
    };
  });

  it('binds a Lit element both ways from a golymer template', async () => {
    const host = mountTemplate('<lit-counter id="counter" count="{{total}}"></lit-counter>', { total: 4 });
    await host.$.counter.updateComplete;
    const button = host.$.counter.shadowRoot.querySelector('button');
    await click(button);
    expect(host.total).to.equal(5);
    host.total = 9;
    await expectSoon(() => button.textContent, '9');
  });
});
