import { GolymerElement, css, define, html } from 'golymer';

class OrderForm extends GolymerElement {
  static is = 'order-form';
  static template = html`
    <form on-submit.prevent="send">
      <label>Name <input value="{{order.name}}" required></label>
      <label>Pizzas <input type="number" min="1" value="{{order.count}}"></label>
      <label>Heat: [[order.heat]] <input type="range" max="5" value="{{order.heat}}"></label>
      <label>Day <input type="date" value="{{order.day}}"></label>
      <label>Box colour <input type="color" value="{{order.colour}}"></label>
      <label>Crust
        <select value="{{order.crust}}">
          <option>thin</option><option>classic</option><option>deep</option>
        </select>
      </label>
      <label>Drinks
        <select multiple size="3" value="{{order.drinks}}">
          <option>water</option><option>lemonade</option><option>tea</option>
        </select>
      </label>
      <fieldset>
        <legend>Size</legend>
        <label><input type="radio" name="size" value="small" group="{{order.size}}"> Small</label>
        <label><input type="radio" name="size" value="large" group="{{order.size}}"> Large</label>
      </fieldset>
      <fieldset>
        <legend>Toppings</legend>
        <label><input type="checkbox" value="basil" group="{{order.toppings}}"> Basil</label>
        <label><input type="checkbox" value="olives" group="{{order.toppings}}"> Olives</label>
      </fieldset>
      <div><label><input type="checkbox" checked="{{order.deliver}}"> Deliver it</label></div>
      <details open="{{order.hasNote}}">
        <summary>Add a note</summary>
        <textarea value="{{order.note}}" aria-label="Note"></textarea>
      </details>
      <div><button>Order</button> <button type="reset">Reset</button> <output>[[_status]]</output></div>
    </form>
    <pre>[[json]]</pre>`;

  static styles = css`
    :host { display: flex; flex-wrap: wrap; gap: 16px 48px; align-items: start; }
    form { display: grid; gap: 12px; flex: 0 1 20rem; }
    form > label { display: grid; gap: 4px; }
    fieldset { display: flex; gap: 16px; margin: 0; }
    input, select, textarea, button { font: inherit; accent-color: var(--md-sys-color-primary); }
    pre { margin: 0; padding: 16px; border-radius: 12px; direction: ltr; background: var(--md-sys-color-surface-container); }
  `;

  order = {
    name: 'Sam',
    count: 2 as number | null,
    heat: 1,
    day: '2030-01-15',
    colour: '#6750a4',
    crust: 'classic',
    drinks: ['water'],
    size: 'large',
    toppings: ['basil'],
    deliver: true,
    hasNote: false,
    note: '',
  };
  _status = '';

  get json() {
    return JSON.stringify(this.order, null, 2);
  }

  send() {
    this._status = `Thank you, ${this.order.name}.`;
  }
}
define(OrderForm);
