import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/dom-if.js';
import 'golymer/elements/md-input.js';
import 'golymer/elements/md-switch.js';

class DeliveryChoice extends GolymerElement {
  static is = 'delivery-choice';
  static template = html`
    <style>
      :host {
        display: grid;
        justify-items: start;
        gap: 16px;
      }
      label {
        display: flex;
        align-items: center;
        gap: 16px;
      }
      p {
        margin: 0;
      }
    </style>
    <label
      ><md-switch selected="{{delivered}}" aria-label="Deliver my order"></md-switch> Deliver my order</label
    >
    <dom-if if="[[delivered]]">
      <template>
        <md-input label="Address" variant="outlined" value="{{address}}"></md-input>
        <p>We will bring it to [[address || 'your door']].</p>
      </template>
      <template else>
        <p>Your order will wait at the shop.</p>
      </template>
    </dom-if>
  `;

  delivered = true;
  // The input is made anew each time, and the field keeps what was typed.
  address = '';
}
define(DeliveryChoice);
