import { GolymerElement, css, define, html } from 'golymer';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-input.js';
import { showSnackbar } from 'golymer/elements/md-snackbar.js';
import 'golymer/elements/md-switch.js';
import declaration from '../../node_modules/@material-symbols/font-600/index.d.ts?raw';

const names = [...declaration.matchAll(/"(\w+)"/g)].map(([, name]) => name);
const common =
  `home search menu settings add edit delete close check favorite star share mail chat call person group
  notifications calendar_today schedule location_on map image photo_camera folder description download upload link lock
  visibility info warning error help shopping_cart credit_card filter_list sort refresh undo redo more_vert arrow_back
  arrow_forward play_arrow pause print`.split(/\s+/);
const MOST = 240;

/** Finds an icon of the font by its name. */
class CatalogIcons extends GolymerElement {
  static is = 'catalog-icons';

  static template = html`
    <header>
      <md-input type="search" variant="outlined" label="Find an icon" value="{{query}}"></md-input>
      <label>Filled <md-switch aria-label="Filled" selected="{{isFilled}}"></md-switch></label>
    </header>
    <p role="status">[[status]]</p>
    <div class:filled="[[isFilled]]">
      <dom-repeat items="[[shown]]" as="name">
        <template>
          <button on-click="copy(name)"><md-icon>[[name]]</md-icon>[[name]]</button>
        </template>
      </dom-repeat>
    </div>
  `;

  static styles = css`
    header,
    label {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 12px 24px;
    }
    div {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(7rem, 1fr));
      gap: 8px;
      --md-icon-size: 36px;
    }
    .filled md-icon {
      font-variation-settings: 'FILL' 1;
    }
    button {
      display: grid;
      align-content: start;
      justify-items: center;
      gap: 8px;
      padding: 16px 4px;
      border: 0;
      border-radius: 12px;
      background: var(--md-sys-color-surface-container);
      color: inherit;
      font: inherit;
      font-size: 0.75rem;
      overflow-wrap: anywhere;
      cursor: pointer;
    }
    button:hover {
      background: var(--md-sys-color-secondary-container);
    }
  `;

  query = '';
  isFilled = false;

  get found(): string[] {
    const words = this.query.toLowerCase().match(/[a-z0-9]+/g);
    return words ? names.filter((name) => words.every((word) => name.includes(word))) : common;
  }

  get shown(): string[] {
    return this.found.slice(0, MOST);
  }

  get status(): string {
    const { length } = this.found;
    if (this.found === common) return `Some common ones, of ${names.length}.`;
    return length > MOST ? `The first ${MOST} of ${length}.` : `${length} found.`;
  }

  async copy(name: string): Promise<void> {
    const markup = `<md-icon${this.isFilled ? ` style="font-variation-settings: 'FILL' 1"` : ''}>${name}</md-icon>`;
    try {
      await navigator.clipboard.writeText(markup);
      void showSnackbar(`Copied ${markup}`);
    } catch {
      void showSnackbar(`The browser refused to copy ${markup}`);
    }
  }
}
define(CatalogIcons);
