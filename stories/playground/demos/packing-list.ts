import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-checkbox.js';
import 'golymer/elements/md-input.js';

class PackingList extends GolymerElement {
  static is = 'packing-list';

  static template = html`
    <style>
      form,
      label {
        display: flex;
        align-items: center;
        gap: 12px;
        margin: 16px 0;
      }
    </style>
    <h2>[[left]] left to pack</h2>
    <dom-repeat items="[[things]]" as="thing">
      <template>
        <label>
          <md-checkbox checked="{{thing.isPacked}}" aria-label="[[thing.name]]"></md-checkbox>
          [[thing.name]]
        </label>
      </template>
    </dom-repeat>
    <form on-submit="add">
      <md-input label="Also take" value="{{draft}}"></md-input>
      <md-button variant="filled" disabled="[[!draft]]">Add</md-button>
    </form>
  `;

  draft = '';
  things = [
    { name: 'Map', isPacked: true },
    { name: 'Raincoat', isPacked: false },
  ];

  get left() {
    return this.things.filter((thing) => !thing.isPacked).length;
  }

  add(event: Event) {
    event.preventDefault();
    this.things.push({ name: this.draft, isPacked: false });
    this.draft = '';
  }
}
define(PackingList);
