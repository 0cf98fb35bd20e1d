import { html } from '../../core/index.js';

export const template = html`
  <slot name="toolbar"></slot>
  <div id="scroller" part="scroller" tabindex="-1">
    <table
      id="grid"
      part="table"
      role="grid"
      aria-label="[[label || _aria.ariaLabel]]"
      aria-rowcount="[[_page.total < 0 ? -1 : _page.total + 1]]"
      aria-multiselectable="[[_mode === 'multiple' || null]]"
      aria-busy="[[loading ? 'true' : null]]"
    >
      <thead>
        <tr id="header" part="header" role="row" aria-rowindex="1"></tr>
      </thead>
      <tbody id="body"></tbody>
    </table>
    <div class="message" part="message" role="status" class:shown="[[!_page.count]]">
      <slot name="loading" hidden="[[_page.count || !loading]]">[[loadingText]]</slot>
      <slot name="empty" hidden="[[_page.count || loading]]">[[emptyText]]</slot>
    </div>
  </div>
  <md-linear-progress
    part="progress"
    aria-label="[[loadingText]]"
    indeterminate="[[loading]]"
    hidden="[[!loading]]"
  ></md-linear-progress>
  <div class="footer" part="footer" hidden="[[!_page.size]]">
    <span class="count" role="status"><bdi>[[_selectedText]]</bdi></span>
    <label class="size" hidden="[[_sizes.length < 2]]">
      <span>[[_texts.label('rowsPerPage')]]</span>
      <select value="[[_page.size]]" on-change="_resize">
        <template is="dom-repeat" items="[[_sizes]]">
          <option value="[[item]]">[[_texts.number(item)]]</option>
        </template>
      </select>
    </label>
    <span class="range" role="status" dir="auto">[[_rangeText]]</span>
    <span class="buttons">
      <md-icon-button
        class="far"
        aria-label="[[_texts.label('firstPage')]]"
        soft-disabled="[[_page.number < 2]]"
        on-click="_turnTo(1)"
      >
        <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M7 6v12M17.7 6.7 12.4 12l5.3 5.3" /></svg>
      </md-icon-button>
      <md-icon-button
        aria-label="[[_texts.label('previousPage')]]"
        soft-disabled="[[_page.number < 2]]"
        on-click="_turnTo(_page.number - 1)"
      >
        <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M14.7 6.7 9.4 12l5.3 5.3" /></svg>
      </md-icon-button>
      <md-icon-button
        aria-label="[[_texts.label('nextPage')]]"
        soft-disabled="[[!_page.hasNext]]"
        on-click="_turnTo(_page.number + 1)"
      >
        <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M9.3 6.7 14.6 12l-5.3 5.3" /></svg>
      </md-icon-button>
      <md-icon-button
        class="far"
        aria-label="[[_texts.label('lastPage')]]"
        soft-disabled="[[!_page.hasNext]]"
        hidden="[[!_page.last]]"
        on-click="_turnTo(_page.last)"
      >
        <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M17 6v12M6.3 6.7l5.3 5.3-5.3 5.3" /></svg>
      </md-icon-button>
    </span>
  </div>
`;
