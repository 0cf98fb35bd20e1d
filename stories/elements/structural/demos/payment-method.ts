import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/dom-switch.js';
import 'golymer/elements/md-input.js';
import 'golymer/elements/md-segmented-button.js';

class PaymentMethod extends GolymerElement {
  static is = 'payment-method';
  static template = html`
    <style>
      :host {
        display: grid;
        justify-items: start;
        gap: 24px;
      }
      p {
        margin: 0;
      }
    </style>
    <md-segmented-button value="{{method}}" label="Payment method">
      <option value="invoice">Invoice</option>
      <option value="voucher">Voucher</option>
      <option value="cash">Cash</option>
    </md-segmented-button>
    <dom-switch expr="[[method]]">
      <md-input case="invoice" label="Company" supporting-text="Hidden, so it keeps its text"></md-input>
      <template case="voucher">
        <md-input label="Code" supporting-text="A template, so it starts empty"></md-input>
      </template>
      <p default>Pay when your order arrives.</p>
    </dom-switch>
  `;

  method = 'invoice';
}
define(PaymentMethod);
