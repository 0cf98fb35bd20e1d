import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/md-data-table.js';
import { plants } from './plants.js';

class LongList extends GolymerElement {
  static is = 'long-list';

  static template = html`
    <md-data-table label="Plants" items="[[plants]]" sortable selectable>
      <md-data-column field="name"></md-data-column>
      <md-data-column field="family"></md-data-column>
      <md-data-column field="sown"></md-data-column>
      <md-data-column field="stock" numeric></md-data-column>
    </md-data-table>
  `;

  plants = plants(100_000);
}
define(LongList);
