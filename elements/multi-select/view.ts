import { css, html } from '../../core/index.js';
import { checkboxStyles } from '../shared/checkbox-styles.js';
import { comboboxStyles, comboboxTemplate } from '../shared/choices/combobox-view.js';
import { color, font, shape } from '../shared/tokens.js';

/** The chips' buttons are out of the tab order, since the arrow keys reach them. */
const chips = html`<span id="chips" class="chips" on-keydown="_onChipKeydown">
    <button
      class="chip more"
      part="more"
      type="button"
      tabindex="-1"
      hidden="[[!_hiddenCount]]"
      disabled="[[_isDisabled]]"
      on-mousedown.prevent="_keepFocus"
      on-click="_showMoreChips"
    >
      [[_moreText]]
    </button>
    <template is="dom-repeat" items="[[_chips]]" key="key" as="chip">
      <span class="chip" part="chip">
        <bdi class="label">[[chip.label]]</bdi>
        <button
          class="remove"
          part="remove"
          type="button"
          tabindex="-1"
          aria-label="[[_removeText(chip)]]"
          hidden="[[!_isEditable]]"
          on-mousedown="$event.preventDefault()"
          on-click="_removeChip(chip)"
        >
          <svg viewBox="0 0 24 24" aria-hidden="true"><path d="m6 6 12 12M18 6 6 18" /></svg>
        </button>
      </span>
    </template>
  </span>
  <span id="summary" hidden>[[_summary]]</span>`;

export const template = html`${comboboxTemplate(chips, html`<span class="checkbox"></span>`)}
  <div class="announcer" role="status">[[_news]]</div>`;

export const styles = css`
  ${comboboxStyles}
  ${checkboxStyles}

  :host {
    --_chip-height: calc(2rem + max(var(--md-density, 0), -2) * 4px);
    display: inline-grid;
    grid-template-columns: minmax(0, 1fr);
    inline-size: auto;
  }
  /* The usual width. Set on the host, it would keep a grid round it from shrinking to a phone's width. */
  :host::before {
    content: '';
    display: grid;
    grid-area: 1 / 1;
    grid-template-columns: minmax(0, 320px);
  }
  .field {
    grid-area: 1 / 1;
    contain: inline-size;
  }
  .text {
    flex-wrap: wrap;
    align-items: center;
    gap: 0 4px;
    /* Without this, a long chip would keep the field from shrinking. */
    contain: inline-size;
  }
  .affix:empty {
    display: none;
  }
  .input {
    flex-basis: 3em;
  }
  .chips {
    display: contents;
  }
  .chip {
    display: inline-flex;
    align-items: center;
    box-sizing: border-box;
    max-inline-size: 100%;
    min-block-size: var(--_chip-height);
    margin-block: 2px;
    padding: 0;
    border: 1px solid var(--md-multi-select-chip-outline-color, ${color('outline')});
    border-radius: var(--md-multi-select-chip-shape, ${shape('small')});
    background: var(--md-multi-select-chip-color, transparent);
    color: var(--md-multi-select-chip-text-color, ${color('on-surface-variant')});
    font: ${font('label-large')};
  }
  /* One row of chips takes its room from the padding, so that the box keeps its height. */
  :host(:is([variant='outlined'], [label=''], :not([label]))) .text:has(.label) {
    margin-block: calc((1.5rem - var(--_chip-height)) / 2 - 2px);
  }
  :host(:disabled) .chip {
    color: inherit;
  }
  .label {
    padding-inline: 12px;
    overflow-wrap: anywhere;
  }
  .more {
    padding-inline: 12px;
    cursor: pointer;
  }
  .remove {
    display: grid;
    flex: none;
    place-content: center;
    align-self: stretch;
    inline-size: 32px;
    margin-inline-start: -10px;
    padding: 0;
    border: none;
    border-radius: inherit;
    background: none;
    color: inherit;
    cursor: pointer;
  }
  .remove svg {
    inline-size: 18px;
    stroke: currentColor;
    stroke-width: 2;
  }
  @media (hover: hover) {
    .chips button:enabled:hover {
      background: ${color('on-surface-variant', 0.08)};
    }
  }
  .chips button:focus-visible {
    outline: var(--md-focus-ring-width, 3px) solid var(--md-focus-ring-color, ${color('secondary')});
    outline-offset: -2px;
  }

  .popup {
    --_list-max-height: var(--md-multi-select-list-max-height, 19.5rem);
    border-radius: var(--md-multi-select-container-shape, ${shape('extra-small')});
    background: var(--md-multi-select-container-color, ${color('surface-container')});
  }
  .option {
    gap: 16px;
  }
`;
