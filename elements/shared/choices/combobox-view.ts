import { css, html } from '../../../core/index.js';
import { textFieldTemplate } from '../fields/text-field.js';
import { color, duration, easing, font, shape } from '../tokens.js';
import { popupStyles } from '../fields/popup-styles.js';
import '../../structural/dom-if.js';
import '../../structural/dom-repeat.js';
import '../../material-web/md-elevation.js';
import '../../material-web/md-icon-button.js';
import '../../material-web/md-linear-progress.js';

/** Out of the tab order, since the arrow keys do its job. */
const toggle = html`<md-icon-button
  class="toggle"
  part="toggle"
  type="button"
  tabindex="-1"
  aria-label="[[_message('open')]]"
  aria-expanded="[[_isExpanded ? 'true' : 'false']]"
  class:open="[[open]]"
  disabled="[[!_isEditable]]"
  on-mousedown.prevent="_keepFocus"
  on-click="_toggle"
  ><svg viewBox="0 0 24 24" aria-hidden="true"><path d="M7 10h10l-5 5z" /></svg
></md-icon-button>`;

/** The list shares the input's shadow root, since `aria-controls` and `aria-activedescendant` cannot leave it. */
export const autocompleteTemplate = html`${textFieldTemplate(toggle)}
  <div
    id="popup"
    class="popup"
    part="popup"
    popover="manual"
    class:blank="[[!_isExpanded && !_notice]]"
    on-mousedown.prevent="_keepFocus"
  >
    <md-elevation></md-elevation>
    <template is="dom-if" if="[[_isLoading]]">
      <md-linear-progress indeterminate aria-hidden="true"></md-linear-progress>
    </template>
    <div
      id="listbox"
      role="listbox"
      part="listbox"
      tabindex="-1"
      hidden="[[!_isExpanded]]"
      aria-label="[[_aria.ariaLabel || label || _labelText || _message('open')]]"
      aria-busy="[[_isLoading]]"
      on-scroll.passive="_onScroll"
    >
      <template is="dom-repeat" items="[[_rows]]" key="index" as="row">
        <div
          id="option-[[row.index]]"
          class="option"
          role="option"
          part$="option[[row.index === _activeIndex ? ' active' : '']][[row.isChosen ? ' selected' : '']]"
          class:active="[[row.index === _activeIndex]]"
          class:chosen="[[row.isChosen]]"
          aria-selected="[[_activeIndex < 0 ? row.isChosen : row.index === _activeIndex]]"
          aria-disabled="[[row.option.disabled || null]]"
          aria-posinset="[[row.index + 1]]"
          aria-setsize="[[_matches.length]]"
          on-click="_choose(row.option)"
        >
          <span
            ><bdi>[[row.text.0]]<b part="match">[[row.text.1]]</b>[[row.text.2]]</bdi></span
          >
        </div>
      </template>
    </div>
    <div class="notice" part="message" class:failed="[[_hasFailed]]" hidden="[[!_notice]]">[[_notice]]</div>
  </div>
  <div class="announcer" role="status">[[_announcement]]</div>`;

export const autocompleteStyles = css`
  ${popupStyles}

  :host {
    position: relative;
  }
  .input {
    text-overflow: ellipsis;
  }
  .toggle.open svg {
    rotate: 180deg;
  }
  @media (prefers-reduced-motion: no-preference) {
    .toggle svg {
      transition: rotate ${duration('short4')} ${easing('standard')};
    }
  }

  .popup {
    border-radius: var(--md-autocomplete-container-shape, ${shape('extra-small')});
    background: var(--md-autocomplete-container-color, ${color('surface-container')});
    font: ${font('body-large')};
  }
  .popup.blank {
    visibility: hidden;
  }
  md-linear-progress {
    position: absolute;
    inset: 0 0 auto;
    min-inline-size: 0;
    border-radius: inherit;
  }
  #listbox {
    min-block-size: 0;
    /* Half a row shows that there is more. */
    max-block-size: var(--md-autocomplete-list-max-height, 19.5rem);
    padding-block: 8px;
    border-radius: inherit;
    outline: none;
    overflow: hidden auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
  }
  .option {
    --_layer: transparent;
    display: flex;
    align-items: center;
    box-sizing: border-box;
    min-block-size: 48px;
    padding: 8px 16px;
    background-image: linear-gradient(var(--_layer) 0 0);
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  .option b {
    font-weight: var(--md-ref-typeface-weight-bold, 700);
  }
  .chosen {
    background-color: var(--md-autocomplete-selected-color, ${color('secondary-container')});
    color: var(--md-autocomplete-selected-text-color, ${color('on-secondary-container')});
  }
  @media (hover: hover) {
    .option:hover {
      --_layer: ${color('on-surface', 0.08)};
    }
  }
  .option:active,
  .option.active {
    --_layer: ${color('on-surface', 0.12)};
  }
  .option.active {
    border-radius: ${shape('small')};
    outline: var(--md-focus-ring-width, 3px) solid var(--md-focus-ring-color, ${color('secondary')});
    outline-offset: calc(-1 * var(--md-focus-ring-width, 3px));
  }
  .option[aria-disabled] {
    --_layer: transparent;
    color: ${color('on-surface', 0.38)};
    cursor: default;
  }
  .notice {
    padding: 18px 16px;
    color: ${color('on-surface-variant')};
    font: ${font('body-medium')};
  }
  .notice.failed {
    color: ${color('error')};
  }
  .announcer {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  @media (forced-colors: active) {
    .chosen {
      background-color: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
    }
    .option[aria-disabled] {
      color: GrayText;
    }
  }
`;
