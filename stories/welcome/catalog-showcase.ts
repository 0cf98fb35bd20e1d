import { GolymerElement, css, define, html } from 'golymer';
import 'golymer/elements';

/** A piece of an app, under a theme that the reader sets. */
class CatalogShowcase extends GolymerElement {
  static is = 'catalog-showcase';

  static template = html`
    <md-theme seed="[[seed]]">
      <div class="seeds" role="group" aria-label="Seed colour">
        <span>Every colour comes from one seed. Pick another:</span>
        <dom-repeat items="[[presets]]" as="preset">
          <template>
            <button
              style="background: [[preset.color]]"
              aria-label="[[preset.name]]"
              aria-pressed="[[seed === preset.color]]"
              on-click="seed = preset.color"
            ></button>
          </template>
        </dom-repeat>
        <label>Your own <input type="color" value="[[seed || '#6750a4']]" on-input="pick" /></label>
      </div>

      <div class="app">
        <md-card variant="elevated">
          <h3 slot="headline">Plan a walk</h3>
          <form id="plan" on-submit="add">
            <md-input variant="outlined" label="Route" value="{{route}}" required></md-input>
            <md-date-picker variant="outlined" label="Day" value="{{day}}" required></md-date-picker>
            <label
              >[[distance]] km
              <md-slider aria-label="Distance" min="1" max="30" value="{{distance}}"></md-slider
            ></label>
            <label
              >Share the plan <md-switch aria-label="Share the plan" selected="{{isShared}}"></md-switch
            ></label>
            <md-button variant="filled"><md-icon slot="icon">add</md-icon>Add the walk</md-button>
          </form>
        </md-card>

        <div class="column">
          <md-card variant="elevated">
            <h3 slot="headline">[[total]] of 60 km planned</h3>
            <md-linear-progress aria-label="Planned" max="60" value="[[total]]"></md-linear-progress>
            <md-chip-set aria-label="Ground">
              <md-filter-chip label="Coast" selected></md-filter-chip>
              <md-filter-chip label="Forest"></md-filter-chip>
              <md-filter-chip label="Hills"></md-filter-chip>
            </md-chip-set>
          </md-card>
          <md-data-table label="Walks" items="[[walks]]" sortable selectable>
            <md-data-column field="route"></md-data-column>
            <md-data-column field="distance" label="km" numeric width="96px"></md-data-column>
          </md-data-table>
        </div>
      </div>
      <md-snackbar
        open="{{isAdded}}"
        message="Walk added"
        action="Undo"
        on-action="walks.shift()"
      ></md-snackbar>
    </md-theme>
  `;

  static styles = css`
    md-theme {
      padding: clamp(12px, 3vw, 24px);
      border-radius: 28px;
      background: linear-gradient(
        135deg,
        var(--md-sys-color-primary-container),
        var(--md-sys-color-tertiary-container)
      );
    }
    .seeds {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 8px;
      margin-bottom: 20px;
    }
    .seeds > span {
      flex: 1 1 16rem;
      font-weight: 500;
    }
    .seeds :is(button, input) {
      width: 32px;
      height: 32px;
      padding: 0;
      border: 2px solid var(--md-sys-color-surface);
      border-radius: 50%;
      cursor: pointer;
    }
    .seeds [aria-pressed='true'] {
      box-shadow: 0 0 0 2px var(--md-sys-color-on-surface);
    }
    .seeds input {
      background: conic-gradient(red, yellow, lime, cyan, blue, magenta, red);
    }
    input::-webkit-color-swatch {
      opacity: 0;
    }
    input::-moz-color-swatch {
      opacity: 0;
    }
    .app {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr));
      gap: 16px;
    }
    form,
    .column {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 16px;
    }
    .column {
      grid-template-rows: auto 1fr;
    }
    md-input,
    md-date-picker {
      width: auto;
    }
    label {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: 8px;
      font-size: 0.875rem;
    }
    md-slider {
      flex: 0 1 75%;
      min-width: 0;
    }
    form,
    md-linear-progress,
    md-chip-set {
      margin-top: 16px;
    }
    md-data-table {
      max-height: 260px;
      overflow: hidden;
      border-radius: 12px;
    }
  `;

  presets = [
    { name: 'Violet', color: '#6750a4' },
    { name: 'Blue', color: '#0b57d0' },
    { name: 'Teal', color: '#006a6a' },
    { name: 'Green', color: '#386a20' },
    { name: 'Amber', color: '#e8a000' },
    { name: 'Red', color: '#b3261e' },
  ];

  /** Empty, it is the toolbar's. */
  seed = '';
  route = 'Harbour to lighthouse';
  day = '2027-05-14';
  distance = 11;
  isShared = true;
  isAdded = false;
  walks = [
    { route: 'Salt marsh loop', distance: 8 },
    { route: 'Old railway', distance: 14 },
    { route: 'Three beacons', distance: 17 },
  ];

  get total(): number {
    return this.walks.reduce((sum, { distance }) => sum + distance, 0);
  }

  pick({ target }: Event): void {
    this.seed = (target as HTMLInputElement).value;
  }

  add(event: Event): void {
    event.preventDefault();
    this.walks.unshift({ route: this.route, distance: this.distance });
    this.isAdded = true;
  }
}
define(CatalogShowcase);
