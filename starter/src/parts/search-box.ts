import { GolymerElement, css, define, html } from 'golymer';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-icon.js';
import { styles } from '../styles.ts';

/** A search field. It fires `search` with the text after each edit by the user. */
export class SearchBox extends GolymerElement<{ input: HTMLInputElement }> {
  static is = 'search-box';

  static template = html`
    <div class="row" role="search">
      <md-icon>search</md-icon>
      <input
        id="input"
        class="grow"
        type="search"
        aria-label="[[label]]"
        placeholder="[[label]]"
        value="{{value}}"
        on-input="_announce"
      />
      <md-icon-button aria-label="Clear the search" hidden="[[!value]]" on-click="_clear">
        <md-icon>close</md-icon>
      </md-icon-button>
    </div>
  `;

  static styles = [
    styles,
    css`
      div {
        height: 48px;
        padding-inline: 16px 4px;
        border-radius: 24px;
        background: var(--md-sys-color-surface-container-high);
        color: var(--md-sys-color-on-surface-variant);
      }
      div:has(input:focus) {
        outline: 2px solid var(--md-sys-color-primary);
      }
      input {
        align-self: stretch;
        padding: 0;
        border: 0;
        outline: 0;
        background: none;
        color: var(--md-sys-color-on-surface);
        font: inherit;
      }
      input::placeholder {
        color: var(--md-sys-color-on-surface-variant);
      }
      input::-webkit-search-cancel-button {
        display: none;
      }
    `,
  ];

  label = '';
  value = '';

  _announce(): void {
    this.emit('search', this.$.input.value);
  }

  _clear(): void {
    this.value = '';
    this.$.input.focus();
    this._announce();
  }
}
define(SearchBox);
