import { css, html } from '../../core/index.js';
import { announcerStyles } from '../shared/announcer-styles.js';
import { checkboxStyles } from '../shared/checkbox-styles.js';
import { color, duration, easing, font, shape } from '../shared/tokens.js';
import '../structural/dom-repeat.js';

/** The rows are one flat list, so that any of them can be left out. Their ARIA attributes give the nesting. */
export const template = html`<div
    id="tree"
    class="tree"
    part="tree"
    role="tree"
    aria-label="[[_aria.ariaLabel || label || null]]"
    aria-multiselectable="[[multiple || null]]"
    style:padding-block-end="[[_window.layout.rest]]px"
    on-keydown="_onKeydown"
  >
    <dom-repeat id="repeat" items="[[_window.layout.lines]]" key="id" as="line">
      <template>
        <div
          class="row"
          class:chosen="[[_isSelected(line.row)]]"
          class:absent="[[line.row.absence]]"
          class:failed="[[line.row.absence === 'failed']]"
          part$="[[line.row.absence ? 'message' : 'item']][[_isSelected(line.row) ? ' selected' : '']]"
          style:--_level="[[line.row.level - 1]]"
          style:margin-block-start="[[line.gap]]px"
          role="treeitem"
          tabindex="[[line.index === _activeIndex ? 0 : -1]]"
          aria-level="[[line.row.level]]"
          aria-posinset="[[line.row.position]]"
          aria-setsize="[[line.row.siblingCount]]"
          aria-expanded="[[line.row.isExpanded]]"
          aria-selected="[[_isSelectable(line.row) || _isSelected(line.row) ? _isSelected(line.row) : null]]"
          aria-disabled="[[_isDisabled(line.row) || null]]"
          aria-busy="[[line.row.isBusy || null]]"
          on-focusin="_onFocus(line)"
          on-click="_onClick(line, $event)"
        >
          <span class="toggle" part="toggle" aria-hidden="true">
            <svg viewBox="0 0 24 24"><path d="m9.5 7 5 5-5 5" /></svg>
          </span>
          <span class="checkbox" hidden="[[!multiple || line.row.absence]]"></span>
          <div class="content">
            <slot name="row-[[line.id]]"><bdi>[[_textOf(line.row)]]</bdi></slot>
            <span class="retry" part="retry">[[line.row.absence === 'failed' ? _message('retry') : '']]</span>
          </div>
        </div>
      </template>
    </dom-repeat>
    <div id="above" class="marker above" style:block-size="[[_window.layout.above]]px"></div>
    <div id="below" class="marker below" style:block-size="[[_window.layout.below]]px"></div>
  </div>
  <div class="announcer" role="status">[[_news]]</div>`;

export const styles = css`
  ${announcerStyles}

  ${checkboxStyles}

  :host {
    position: relative;
    display: block;
    overflow: auto;
    color: ${color('on-surface')};
    font: ${font('body-large')};
    -webkit-tap-highlight-color: transparent;
  }
  :host([hidden]),
  [hidden] {
    display: none;
  }
  .tree {
    position: relative;
    display: flow-root;
  }
  .marker {
    position: absolute;
    inset-inline: 0;
    max-block-size: 100%;
    pointer-events: none;
  }
  .above {
    inset-block-start: 0;
  }
  .below {
    inset-block-end: 0;
  }
  .row {
    --_layer: transparent;
    display: flex;
    align-items: center;
    box-sizing: border-box;
    min-block-size: var(--md-tree-row-height, calc(48px + var(--md-density, 0) * 4px));
    /* However deep a row is, some room is left for its text. */
    padding-inline: min(var(--_level) * var(--md-tree-indent, 24px), 50%) 16px;
    border-radius: var(--md-tree-row-shape, ${shape('large')});
    outline: none;
    background-image: linear-gradient(var(--_layer) 0 0);
    cursor: pointer;
  }
  .chosen {
    background-color: var(--md-tree-selected-color, ${color('secondary-container')});
    color: var(--md-tree-selected-text-color, ${color('on-secondary-container')});
  }
  :host([multiple]) .chosen {
    background-color: var(--md-tree-selected-color, transparent);
    color: var(--md-tree-selected-text-color, inherit);
  }
  @media (hover: hover) {
    .row:hover {
      --_layer: ${color('on-surface', 0.08)};
    }
  }
  .row:focus-visible {
    --_layer: ${color('on-surface', 0.1)};
    outline: var(--md-focus-ring-width, 3px) solid var(--md-focus-ring-color, ${color('secondary')});
    outline-offset: calc(-1 * var(--md-focus-ring-width, 3px));
  }
  .row[aria-disabled] {
    --_layer: transparent;
    color: ${color('on-surface', 0.38)};
    cursor: default;
  }
  .row.absent {
    color: ${color('on-surface-variant')};
    font: ${font('body-medium')};
  }
  .row.failed {
    color: ${color('error')};
  }
  .toggle {
    display: grid;
    flex: none;
    place-content: center;
    align-self: stretch;
    inline-size: 40px;
    color: ${color('on-surface-variant')};
  }
  .toggle:dir(rtl) {
    scale: -1 1;
  }
  .toggle svg {
    inline-size: 24px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
  }
  .row:not([aria-expanded]) .toggle {
    visibility: hidden;
  }
  [aria-expanded='true'] .toggle svg {
    rotate: 90deg;
  }
  @media (prefers-reduced-motion: no-preference) {
    .toggle svg {
      transition: rotate ${duration('short3')} ${easing('standard')};
    }
  }
  .checkbox {
    margin-inline-end: 12px;
  }
  .content {
    flex: 1;
    min-inline-size: 0;
    padding-block: 4px;
    overflow-wrap: anywhere;
  }
  ::slotted(div) {
    display: flex;
    align-items: center;
    gap: 12px;
  }
  .retry:not(:empty) {
    display: inline-block;
    margin-inline-start: 8px;
    color: ${color('primary')};
    font: ${font('label-large')};
  }
  @media (forced-colors: active) {
    :host(:not([multiple])) .chosen {
      background-color: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
    }
    .toggle {
      color: inherit;
    }
    .row[aria-disabled] {
      color: GrayText;
    }
  }
`;
