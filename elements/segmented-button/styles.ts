import { css } from '../../core/index.js';
import { color, duration, easing, font, shape } from '../shared/tokens.js';

export const styles = css`
  :host {
    --_height: var(--md-segmented-button-height, calc(40px + var(--md-density, 0) * 4px));
    --_shape: var(--md-segmented-button-shape, ${shape('full')});
    --_outline: var(--md-segmented-button-outline-color, ${color('outline')});
    display: inline-flex;
    flex-direction: column;
    max-inline-size: 100%;
    vertical-align: top;
    outline: none;
    -webkit-tap-highlight-color: transparent;
  }
  :host([hidden]) {
    display: none;
  }
  :host(:disabled) {
    --_outline: ${color('on-surface', 0.12)};
  }
  .group {
    display: grid;
    grid-auto-flow: column;
    grid-auto-columns: minmax(0, 1fr);
  }
  .group.invalid {
    --_outline: ${color('error')};
  }

  .segment {
    --md-ripple-hover-color: currentColor;
    --md-ripple-pressed-color: currentColor;
    --md-icon-size: 18px;
    --_start: 0px;
    --_end: 0px;
    position: relative;
    display: flex;
    align-items: center;
    justify-content: center;
    box-sizing: border-box;
    min-block-size: var(--_height);
    margin: 0;
    padding: 0 12px;
    border: 1px solid var(--_outline);
    border-start-start-radius: var(--_start);
    border-end-start-radius: var(--_start);
    border-start-end-radius: var(--_end);
    border-end-end-radius: var(--_end);
    outline: none;
    background: transparent;
    color: var(--md-segmented-button-label-color, ${color('on-surface')});
    font: ${font('label-large')};
    cursor: pointer;
    user-select: none;
    transition: background-color ${duration('short3')} ${easing('standard')};
  }
  .segment:first-of-type {
    --_start: var(--_shape);
  }
  .segment:last-of-type {
    --_end: var(--_shape);
  }
  .segment:not(:first-of-type) {
    border-inline-start: none;
  }
  .segment:focus-visible {
    z-index: 1;
  }
  .segment.selected {
    background: var(--md-segmented-button-selected-container-color, ${color('secondary-container')});
    color: var(--md-segmented-button-selected-label-color, ${color('on-secondary-container')});
  }
  .segment:disabled {
    color: ${color('on-surface', 0.38)};
    cursor: default;
  }
  .segment.selected:disabled {
    background: ${color('on-surface', 0.12)};
  }
  /* The touch target. */
  .segment::before {
    content: '';
    position: absolute;
    inset: min(0px, (var(--_height) - 50px) / 2) 0;
  }
  md-focus-ring {
    --md-focus-ring-shape-start-start: var(--_start);
    --md-focus-ring-shape-end-start: var(--_start);
    --md-focus-ring-shape-start-end: var(--_end);
    --md-focus-ring-shape-end-end: var(--_end);
  }

  /* The check takes the room that this spacer and its own empty box held, so nothing changes width. */
  .check,
  .segment::after {
    flex: 0 1000 auto;
    inline-size: 13px;
    min-inline-size: 0;
    transition: inline-size ${duration('short3')} ${easing('standard')};
  }
  .segment::after {
    content: '';
  }
  .check {
    display: flex;
    overflow: hidden;
    visibility: hidden;
  }
  .check svg {
    flex: none;
    inline-size: 18px;
    block-size: 18px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
  }
  .selected .check {
    flex: none;
    inline-size: 26px;
    visibility: visible;
  }
  .selected::after {
    inline-size: 0;
  }
  /* Beside a label, the check takes the icon's place. */
  .labelled-icon::after,
  .labelled-icon:not(.selected) .check,
  .labelled-icon.selected md-icon {
    display: none;
  }
  .labelled-icon md-icon {
    margin-inline-end: 8px;
  }
  md-icon {
    flex: none;
  }

  .label {
    min-inline-size: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  ::slotted(*) {
    appearance: none;
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 0;
    border: none;
    background: none;
    color: inherit;
    font: inherit;
  }
  /*
   * The label draws their text. They still cover their button, for scripts that measure or click them.
   * Firefox does not position an option, so its slot is positioned.
   */
  .cover {
    position: absolute;
    inset: 0;
    display: grid;
    overflow: hidden;
  }
  .cover::slotted(*) {
    opacity: 0;
  }

  [data-fit='tight'] .segment {
    padding-inline: 4px;
  }
  [data-fit='stacked'] {
    grid-auto-flow: row;
    /* It takes all the room, and so hears when there is enough for a row again. */
    inline-size: 100vw;
    max-inline-size: 100%;
  }
  [data-fit='stacked'] .segment {
    --_corner: min(var(--_shape), 20px);
    border-inline-start: 1px solid var(--_outline);
    border-radius: 0;
  }
  [data-fit='stacked'] .segment:first-of-type {
    border-start-start-radius: var(--_corner);
    border-start-end-radius: var(--_corner);
  }
  [data-fit='stacked'] .segment:last-of-type {
    border-end-start-radius: var(--_corner);
    border-end-end-radius: var(--_corner);
  }
  [data-fit='stacked'] .segment:not(:first-of-type) {
    border-block-start: none;
  }
  [data-fit='stacked'] .segment::before {
    inset: 0;
  }
  [data-fit='stacked'] md-focus-ring {
    --_start: var(--_corner);
    --_end: var(--_corner);
  }
  [data-fit='stacked'] .label {
    white-space: normal;
    overflow-wrap: anywhere;
  }

  .error {
    /* Wraps to the width of the buttons, and never widens them. */
    contain: inline-size;
    color: ${color('error')};
    font: ${font('body-small')};
  }
  .error:not(:empty) {
    padding: 4px 16px 0;
  }

  @media (prefers-reduced-motion: reduce) {
    .segment,
    .segment::after,
    .check {
      transition: none;
    }
  }
  @media (forced-colors: active) {
    .segment.selected {
      forced-color-adjust: none;
      border-color: ButtonText;
      background: Highlight;
      color: HighlightText;
    }
    .segment:disabled,
    .segment.selected:disabled {
      border-color: GrayText;
      background: none;
      color: GrayText;
    }
  }
`;
