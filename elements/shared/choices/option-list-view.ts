import { css, html, type HtmlLiteral } from '../../../core/index.js';
import { announcerStyles } from '../announcer-styles.js';
import '../../structural/dom-repeat.js';
import { color, font, shape } from '../tokens.js';

/**
 * The list, for an element with an `OptionList` in `_list`, its name in `_inputName`, and `_message`. It shares the
 * input's shadow root, since `aria-controls` and `aria-activedescendant` cannot leave it. `mark` starts each row.
 */
export function optionListTemplate(mark: HtmlLiteral = html``): HtmlLiteral {
  return html`<div class="progress" hidden="[[!_list.isLoading]]"></div>
    <div
      id="listbox"
      role="listbox"
      part="listbox"
      tabindex="-1"
      hidden="[[!_list.isExpanded]]"
      aria-label="[[_inputName || null]]"
      aria-busy="[[_list.isLoading]]"
      aria-multiselectable="[[_list.isMultiple || null]]"
      on-scroll.passive="_list.onScroll()"
    >
      <template is="dom-repeat" items="[[_list.rows]]" key="index" as="row">
        <div
          id="option-[[row.index]]"
          class="option"
          role="option"
          part$="option[[row.index === _list.activeIndex ? ' active' : '']][[_list.isChosen(row) ? ' selected' : '']]"
          class:active="[[row.index === _list.activeIndex]]"
          class:chosen="[[_list.isChosen(row)]]"
          aria-selected="[[_list.isSelected(row)]]"
          aria-disabled="[[row.option.disabled || null]]"
          aria-posinset="[[row.index + 1]]"
          aria-setsize="[[_list.matches.length]]"
          on-click="_list.choose(row.option)"
        >
          ${mark}<span
            ><bdi>[[row.text.0]]<b part="match">[[row.text.1]]</b>[[row.text.2]]</bdi></span
          >
        </div>
      </template>
    </div>
    <div class="notice" class:failed="[[_list.hasFailed]]" hidden="[[!_list.notice]]">
      <span part="message" hidden="[[!_list.notice]]">[[_list.notice]]</span>
      <button type="button" part="retry" tabindex="-1" hidden="[[!_list.hasFailed]]" on-click="_list.retry()">
        [[_message('retry')]]
      </button>
    </div>`;
}

export const optionListStyles = css`
  ${announcerStyles}

  [hidden] {
    display: none !important;
  }
  .progress {
    position: absolute;
    inset: 0 0 auto;
    block-size: 4px;
    background: linear-gradient(${color('primary')} 0 0) 50% / 40% no-repeat;
  }
  @media (prefers-reduced-motion: no-preference) {
    .progress {
      animation: progress 1.2s linear infinite;
    }
  }
  @keyframes progress {
    from {
      background-position: -67%;
    }
    to {
      background-position: 167%;
    }
  }
  #listbox {
    min-block-size: 0;
    /* Half a row shows that there is more. */
    max-block-size: var(--_list-max-height, 19.5rem);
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
    min-block-size: calc(48px + var(--md-density, 0) * 4px);
    padding: 6px 16px;
    background-image: linear-gradient(var(--_layer) 0 0);
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  .option b {
    font-weight: var(--md-ref-typeface-weight-bold, 700);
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
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 4px 16px;
    padding: 18px 16px;
    color: ${color('on-surface-variant')};
    font: ${font('body-medium')};
  }
  .notice.failed {
    color: ${color('error')};
  }
  .notice button {
    margin: -10px -12px;
    padding: 10px 12px;
    border: none;
    border-radius: ${shape('full')};
    background: none;
    color: ${color('primary')};
    font: ${font('label-large')};
    cursor: pointer;
  }
  .notice button:hover {
    background: ${color('primary', 0.08)};
  }
  @media (forced-colors: active) {
    .option[aria-disabled] {
      color: GrayText;
    }
  }
`;
