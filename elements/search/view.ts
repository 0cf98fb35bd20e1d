import { css, html } from '../../core/index.js';
import { optionListStyles, optionListTemplate } from '../shared/choices/option-list-view.js';
import { color, font, shape } from '../shared/tokens.js';

/**
 * The view is a popover so that it can fill a phone's screen without moving the input, which keeps the focus. The
 * input has no `type="search"`, with which Safari keeps every Escape from an enclosing dialog.
 */
export const template = html`<div
    id="view"
    class="view"
    part="view"
    popover="manual"
    on-keydown.escape="_onEscape"
  >
    <div id="bar" class="bar" part="bar" class:invalid="[[_hasError]]" on-mousedown="_onBarPress">
      <button class="back" part="back" type="button" aria-label="[[_message('back')]]" on-click="_closeView">
        <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M20 12H5m7-7-7 7 7 7" /></svg>
      </button>
      <span class="leading">
        <slot name="leading-icon">
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <circle cx="9.5" cy="9.5" r="5.5" />
            <path d="m13.5 13.5 6.5 6.5" />
          </svg>
        </slot>
      </span>
      <input
        id="input"
        part="input"
        inputmode="search"
        enterkeyhint="search"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        placeholder="[[placeholder || label || _message('search')]]"
        value="[[_text]]"
        disabled="[[_isDisabled]]"
        readonly="[[readonly]]"
        role="[[_hasList ? 'combobox' : 'searchbox']]"
        aria-label="[[_inputName]]"
        aria-required="[[required || null]]"
        aria-invalid="[[_hasError]]"
        aria-describedby="support"
        aria-autocomplete="[[_hasList ? 'list' : null]]"
        aria-controls="[[_hasList ? 'listbox' : null]]"
        aria-expanded="[[_hasList ? _list.isExpanded : null]]"
        aria-activedescendant="[[_list.activeIndex < 0 ? null : 'option-' + _list.activeIndex]]"
        on-input="_onInput"
        on-compositionend="_onInput"
        on-keydown="_onKeydown"
        on-keypress="_onKeypress"
        on-click="showPicker"
      />
      <button
        part="clear"
        type="button"
        aria-label="[[_message('clear')]]"
        hidden="[[!_text || !_isEditable]]"
        on-click="_clear"
      >
        <svg viewBox="0 0 24 24" aria-hidden="true"><path d="m6 6 12 12M18 6 6 18" /></svg>
      </button>
      <slot name="trailing-icon"></slot>
    </div>
    <div
      id="popup"
      class="popup"
      part="popup"
      popover="manual"
      class:blank="[[!_list.isExpanded && !_list.notice]]"
      on-mousedown="$event.preventDefault()"
    >
      ${optionListTemplate()}
    </div>
  </div>
  <div id="support" class="support" part="supporting-text" class:invalid="[[_hasError]]">
    <span role="alert">[[_errorShown]]</span>[[_errorShown ? '' : supportingText]]
  </div>
  <div class="announcer" role="status">[[_list.announcement]]</div>`;

export const styles = css`
  ${optionListStyles}

  :host {
    --_height: var(--md-search-height, calc(56px + var(--md-density, 0) * 4px));
    --_fill: var(--md-search-container-color, ${color('surface-container-high')});
    position: relative;
    display: inline-grid;
    /* The first row keeps the bar's place while the view fills the screen. */
    grid-template: minmax(var(--_height), auto) auto / minmax(0, 1fr);
    align-content: start;
    max-inline-size: 100%;
    vertical-align: top;
    outline: none;
    font: ${font('body-large')};
    text-align: start;
    -webkit-tap-highlight-color: transparent;
  }
  /* The usual width. Set on the host, it would keep a grid round it from shrinking to a phone's width. */
  :host::before {
    content: '';
    display: grid;
    grid-area: 2 / 1;
    grid-template-columns: minmax(0, 360px);
  }
  :host([hidden]) {
    display: none;
  }
  .view,
  .popup {
    box-sizing: border-box;
    flex-direction: column;
    margin: 0;
    padding: 0;
    border: none;
    overflow: visible;
    background: none;
    color: ${color('on-surface')};
  }
  .view {
    position: static;
    display: flex;
    inline-size: auto;
  }
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    min-block-size: var(--_height);
    padding-inline: 4px;
    border-radius: var(--md-search-container-shape, ${shape('full')});
    background: var(--_fill);
    color: ${color('on-surface-variant')};
    cursor: text;
  }
  .bar.invalid {
    outline: 1px solid ${color('error')};
  }
  .bar:has(input:focus) {
    outline: 2px solid var(--md-focus-ring-color, ${color('secondary')});
    outline-offset: -2px;
  }
  .bar.invalid:has(input:focus) {
    outline-color: ${color('error')};
  }
  :host(:disabled) .bar {
    opacity: 0.38;
    cursor: default;
  }
  input {
    all: unset;
    flex: 1;
    align-self: stretch;
    inline-size: 0;
    padding: 4px;
    color: ${color('on-surface')};
    caret-color: ${color('primary')};
    text-overflow: ellipsis;
  }
  input::placeholder {
    color: ${color('on-surface-variant')};
    opacity: 1;
  }
  .bar button,
  .leading {
    display: grid;
    flex: none;
    place-content: center;
    min-inline-size: 48px;
    block-size: min(48px, var(--_height));
    padding: 0;
    border: none;
    border-radius: ${shape('full')};
    background: none;
    color: inherit;
  }
  .bar :is(.leading, .back) {
    color: ${color('on-surface')};
  }
  .bar button {
    cursor: pointer;
  }
  @media (hover: hover) {
    .bar button:hover {
      background: ${color('on-surface', 0.08)};
    }
  }
  .bar button:focus-visible {
    outline: 3px solid var(--md-focus-ring-color, ${color('secondary')});
    outline-offset: -3px;
  }
  svg {
    inline-size: 24px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
  }
  ::slotted([slot='trailing-icon']) {
    flex: none;
    margin-inline: 4px;
  }
  .back:dir(rtl) {
    scale: -1 1;
  }
  .support {
    grid-area: 2 / 1;
    contain: inline-size;
    padding-inline: 16px;
    color: ${color('on-surface-variant')};
    font: ${font('body-small')};
  }
  .support.invalid {
    color: ${color('error')};
  }

  .popup {
    --_list-max-height: var(--md-search-list-max-height, 19.5rem);
    max-block-size: var(--_available-height, 100vh);
    border-radius: ${shape('medium')};
    background: var(--_fill);
    box-shadow:
      0 1px 2px ${color('shadow', 0.3)},
      0 2px 6px 2px ${color('shadow', 0.15)};
    overflow: hidden;
    user-select: none;
    -webkit-user-select: none;
  }
  .popup:popover-open {
    display: flex;
  }
  .popup.blank {
    visibility: hidden;
  }

  .view:popover-open {
    position: fixed;
    inline-size: 100%;
    block-size: 100%;
    padding: max(8px, env(safe-area-inset-top)) 0 0;
    background: var(--md-search-view-color, ${color('surface-container-low')});
    overflow: hidden;
    overscroll-behavior: contain;
  }
  .view:popover-open .bar {
    margin-inline: 12px;
  }
  .view:not(:popover-open) .back,
  .view:popover-open .leading {
    display: none;
  }
  .view:popover-open .popup {
    --_list-max-height: none;
    /* Over what the docked list was given when it was placed. */
    position: relative !important;
    inset: 0 !important;
    inline-size: auto !important;
    display: flex;
    flex: 1;
    max-block-size: none;
    min-block-size: 0;
    margin-block-start: 4px !important;
    border-radius: 0;
    background: none;
    box-shadow: none;
  }
  .view:popover-open :is(.option, .notice) {
    padding-inline: 28px;
  }

  @media (forced-colors: active) {
    .bar,
    .popup:popover-open {
      border: 1px solid CanvasText;
    }
  }
`;
