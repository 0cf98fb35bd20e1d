import { GolymerElement, css, define, html } from 'golymer';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-input.js';
import 'golymer/elements/md-side-sheet.js';

class StayFilters extends GolymerElement {
  static is = 'stay-filters';

  static template = html`
    <div>
      <md-button variant="tonal" aria-expanded="[[showsFilters]]" on-click="toggleFilters">Filters</md-button>
      <p>Stays in [[town || 'any town']] for up to €[[price]] a night.</p>
    </div>
    <md-side-sheet headline="Filters" open="{{showsFilters}}" modal="[[modal]]">
      <md-input label="Town" value="{{town}}"></md-input>
      <md-input label="Highest price" type="number" prefix-text="€" value="{{price}}"></md-input>
      <md-button slot="actions" variant="filled" on-click="toggleFilters">Done</md-button>
    </md-side-sheet>
  `;

  static styles = css`
    :host {
      display: flex;
      flex-wrap: wrap;
      gap: 16px;
      min-height: 360px;
    }
    div {
      flex: 1 1 10rem;
    }
    md-input {
      width: 100%;
      margin-bottom: 16px;
    }
  `;

  modal = false;
  showsFilters = false;
  town = 'Porto';
  price = 120;

  toggleFilters(): void {
    this.showsFilters = !this.showsFilters;
  }
}
define(StayFilters);
