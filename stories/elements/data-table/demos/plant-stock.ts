import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/md-data-table.js';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-text-button.js';
import 'golymer/elements/md-tooltip.js';
import { showSnackbar } from 'golymer/elements/md-snackbar.js';
import { plants, type Plant } from './plants.js';

class PlantStock extends GolymerElement {
  static is = 'plant-stock';

  static template = html`
    <style>
      header {
        display: flex;
        align-items: center;
        justify-content: space-between;
        height: 64px;
        padding: 0 16px;
      }
      h2 {
        margin: 0;
        font-size: 22px;
        font-weight: 400;
      }
      .low {
        color: var(--md-sys-color-error, #b3261e);
        font-weight: 500;
      }
    </style>
    <md-data-table
      label="Plants"
      items="[[rows]]"
      selected="{{chosen}}"
      selectable
      sortable
      sort-by="name"
      page-size="5"
    >
      <header slot="toolbar">
        <h2>Plants</h2>
        <md-text-button disabled="[[!chosen.length]]" on-click="restock">Restock</md-text-button>
      </header>
      <md-data-column field="name"></md-data-column>
      <md-data-column field="family"></md-data-column>
      <md-data-column field="stock" numeric>
        <template><span class:low="[[item.stock < 100]]">[[item.stock ?? 'None']]</span></template>
      </md-data-column>
      <md-data-column field="price" numeric format="[[money]]"></md-data-column>
      <md-data-column label="Actions" hide-label align="end" width="72">
        <template>
          <md-icon-button aria-label="Delete [[item.name]]" on-click="drop(index)">
            <md-icon>delete</md-icon>
          </md-icon-button>
          <md-tooltip placement="start">Delete</md-tooltip>
        </template>
      </md-data-column>
    </md-data-table>
  `;

  rows = plants(11);
  chosen: Plant[] = [];

  money(price: number): string {
    return price.toLocaleString('en', { style: 'currency', currency: 'EUR' });
  }

  restock(): void {
    for (const plant of this.chosen) plant.stock = (plant.stock ?? 0) + 100;
  }

  drop(index: number): void {
    const [plant] = this.rows.splice(index, 1);
    showSnackbar(`${plant.name} deleted`, {
      action: 'Undo',
      onAction: () => this.rows.splice(index, 0, plant),
    });
  }
}
define(PlantStock);
