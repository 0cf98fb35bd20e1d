import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/md-autocomplete.js';
import 'golymer/elements/md-checkbox.js';
import 'golymer/elements/md-icon.js';

class CurrencySearch extends GolymerElement {
  static is = 'currency-search';
  static template = html`
    <style>
      label {
        display: flex;
        gap: 12px;
        margin-block-end: 24px;
      }
      md-autocomplete {
        width: 320px;
      }
    </style>
    <label
      ><md-checkbox aria-label="The server is down" checked="{{down}}"></md-checkbox>The server is down</label
    >
    <md-autocomplete
      label="Currency"
      variant="outlined"
      source="[[search]]"
      debounce="200"
      strict
      value="{{code}}"
    >
      <md-icon slot="leading-icon">search</md-icon>
    </md-autocomplete>
    <p>Code: [[code || 'none']]</p>
  `;

  code = '';
  down = false;

  /** Stands in for a request to a server. */
  async search(query: string): Promise<{ id: string; name: string }[]> {
    await new Promise((resolve) => setTimeout(resolve, 500));
    if (this.down) throw new Error('The server is down');
    const names = new Intl.DisplayNames('en', { type: 'currency' });
    return Intl.supportedValuesOf('currency')
      .map((id) => ({ id, name: names.of(id) ?? id }))
      .filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()));
  }
}
define(CurrencySearch);
