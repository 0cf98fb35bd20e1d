import './record.js';
import { GolymerElement, define, html, stamp } from 'golymer';

class PolicyElement extends GolymerElement {
  static template = html`
    <style>
      p {
        order: [[n]];
      }
    </style>
    <style>
      p {
        z-index: 3;
      }
    </style>
    <p on-itemPicked="add(2)" style="top: [[n]]px">[[n * 2 + 1]]</p>
    <input value="{{text}}" />
    <div unsafe-html="[[text]]"></div>
    <svg>
      <template is="x-y"><circle r="1"></circle></template>
    </svg>
  `;
  n = 1;
  text = '<b>bold</b>';
  add(amount: number) {
    this.n += amount;
  }
}
define(PolicyElement, 'policy-element');
Object.assign(window, { stamp });
