import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/md-data-table.js';

export class OrderList extends GolymerElement {
  static is = 'order-list';

  static template = html`
    <style>
      md-data-table {
        height: 580px;
      }
    </style>
    <md-data-table id="table" label="Orders" items="[[rows]]" selectable sortable>
      <md-data-column field="id" numeric></md-data-column>
      <md-data-column field="name"></md-data-column>
      <md-data-column field="amount" numeric></md-data-column>
      <md-data-column label="State">
        <template><b class:large="[[item.amount > limit]]">[[item.state]]</b></template>
      </md-data-column>
    </md-data-table>
  `;

  rows = [];
  limit = 500;
}
define(OrderList);
