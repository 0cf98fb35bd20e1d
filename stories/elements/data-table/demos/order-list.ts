import { GolymerElement, css, define, html } from 'golymer';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-data-table.js';
import type { MdDataTable, SortEntry } from 'golymer/elements/md-data-table.js';
import 'golymer/elements/md-input.js';
import { orders, type Order } from './orders.js';

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

class OrderList extends GolymerElement<{ table: MdDataTable<Order> }> {
  static is = 'order-list';

  static template = html`
    <md-data-table
      id="table"
      label="Orders"
      items="[[rows]]"
      key="number"
      filter="[[search]]"
      sort="{{sort}}"
      selectable
      selected="{{chosen}}"
      is-selectable="[[canShip]]"
      page-size="25"
      sortable
      resizable
      reorderable
      column-chooser
    >
      <div slot="toolbar" class="toolbar">
        <h2>Orders</h2>
        <md-input type="search" label="Search orders" value="{{search}}"></md-input>
        <md-button variant="tonal" disabled="[[!chosen.length]]" on-click="ship">Mark as shipped</md-button>
        <md-button variant="text" on-click="save">Export</md-button>
      </div>

      <md-data-column field="number" label="Order" pinned="start" total="count"></md-data-column>
      <md-data-column field="customer" filterable filter-type="text"></md-data-column>
      <md-data-column field="status" filterable>
        <template><span class="status" data-status="[[item.status]]">[[item.status]]</span></template>
      </md-data-column>
      <md-data-column field="placed" filterable></md-data-column>
      <md-data-column field="city" filterable></md-data-column>
      <md-data-column field="phone"></md-data-column>
      <md-data-column field="units" numeric total="sum"></md-data-column>
      <md-data-column
        field="amount"
        numeric
        filterable
        pinned="end"
        total="sum"
        format="[[money]]"
      ></md-data-column>

      <template details>
        <ul aria-label="Lines of [[item.number]]">
          <template is="dom-repeat" items="[[item.lines]]" as="line">
            <li>
              <bdi>[[line.quantity]] × [[line.product]]</bdi>
              <b>[[money(line.quantity * line.price)]]</b>
            </li>
          </template>
        </ul>
      </template>
    </md-data-table>
  `;

  static styles = css`
    md-data-table {
      --md-data-table-max-height: 30rem;
    }
    .toolbar {
      display: flex;
      flex-wrap: wrap;
      gap: 8px 12px;
      align-items: center;
      padding: 12px 16px;
    }
    h2 {
      margin: 0;
      margin-inline-end: auto;
      font-size: 1.375rem;
      font-weight: 400;
    }
    md-input {
      --md-density: -3;
      flex: 0 1 16rem;
      min-width: 0;
    }
    .status {
      padding: 4px 10px;
      border-radius: 8px;
      background: var(--md-sys-color-surface-container-highest, #e6e0e9);
      color: var(--md-sys-color-on-surface, #1d1b20);
      font-size: 0.75rem;
      font-weight: 500;
      white-space: nowrap;
    }
    [data-status='Open'] {
      background: var(--md-sys-color-tertiary-container, #ffd8e4);
      color: var(--md-sys-color-on-tertiary-container, #31111d);
    }
    [data-status='Paid'] {
      background: var(--md-sys-color-primary, #6750a4);
      color: var(--md-sys-color-on-primary, #fff);
    }
    [data-status='Cancelled'] {
      background: none;
      text-decoration: line-through;
    }
    ul {
      max-width: 26rem;
      margin: 0;
      padding: 0;
    }
    li {
      display: flex;
      gap: 16px;
      justify-content: space-between;
      padding-block: 2px;
    }
  `;

  rows = orders(480);
  search = '';
  sort: SortEntry[] = [{ field: 'placed', direction: 'desc' }];
  chosen: Order[] = [];

  money(amount: number): string {
    return euros.format(amount);
  }

  canShip({ status }: Order): boolean {
    return status === 'Open' || status === 'Paid';
  }

  ship(): void {
    for (const order of this.chosen) order.status = 'Shipped';
    this.chosen = [];
  }

  save(): void {
    this.$.table.download('orders');
  }
}
define(OrderList);
