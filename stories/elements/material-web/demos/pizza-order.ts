import { GolymerElement, css, define, html } from 'golymer';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-checkbox.js';
import 'golymer/elements/md-outlined-select.js';
import 'golymer/elements/md-radio.js';
import 'golymer/elements/md-slider.js';
import 'golymer/elements/md-switch.js';

class PizzaOrder extends GolymerElement {
  static is = 'pizza-order';

  static template = html`
    <md-outlined-select label="Size" value="{{order.size}}">
      <dom-repeat items="[[sizes]]">
        <template>
          <md-select-option value="[[item]]"><div slot="headline">[[item]] cm</div></md-select-option>
        </template>
      </dom-repeat>
    </md-outlined-select>
    <div role="radiogroup" aria-label="Base">
      <dom-repeat items="[[bases]]">
        <template>
          <label
            ><md-radio name="base" aria-label="[[item]]" value="[[item]]" group="{{order.base}}"></md-radio
            >[[item]]</label
          >
        </template>
      </dom-repeat>
    </div>
    <div role="group" aria-label="Toppings">
      <dom-repeat items="[[toppings]]">
        <template>
          <label
            ><md-checkbox aria-label="[[item]]" value="[[item]]" group="{{order.toppings}}"></md-checkbox
            >[[item]]</label
          >
        </template>
      </dom-repeat>
    </div>
    <label>Heat <md-slider aria-label="Heat" max="5" ticks labeled value="{{order.heat}}"></md-slider></label>
    <label>Deliver <md-switch aria-label="Deliver" selected="{{order.deliver}}"></md-switch></label>
    <code dir="ltr">[[summary]]</code>
  `;

  static styles = css`
    :host {
      display: grid;
      justify-items: start;
      gap: 8px;
    }
    label {
      display: inline-flex;
      align-items: center;
      gap: 12px;
      min-height: 48px;
      margin-inline-end: 16px;
    }
    code {
      white-space: pre-wrap;
    }
  `;

  sizes = [26, 30, 36];
  bases = ['Thin', 'Deep'];
  toppings = ['Olives', 'Basil', 'Onion'];
  order = { size: 30, base: 'Thin', toppings: ['Basil'], heat: 2, deliver: true };

  get summary(): string {
    return JSON.stringify(this.order, null, 2);
  }
}
define(PizzaOrder);
