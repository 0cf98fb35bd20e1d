import { css } from '../../../core/index.js';
import { color } from '../tokens.js';

export const textFieldStyles = css`
  :host {
    display: inline-flex;
    box-sizing: border-box;
    inline-size: 240px;
    max-inline-size: 100%;
    vertical-align: top;
    outline: none;
    text-align: start;
    -webkit-tap-highlight-color: transparent;
  }
  :host([hidden]) {
    display: none;
  }
  .field {
    flex: 1;
    min-inline-size: 0;
    cursor: text;
    resize: vertical;
    --_step: calc(var(--md-density, 0) * 2px);
    --_with-label-top-space: var(--md-filled-field-with-label-top-space, calc(8px + var(--_step)));
    --_with-label-bottom-space: var(--md-filled-field-with-label-bottom-space, calc(8px + var(--_step)));
  }
  md-filled-field {
    --_top-space: var(--md-filled-field-top-space, calc(16px + var(--_step)));
    --_bottom-space: var(--md-filled-field-bottom-space, calc(16px + var(--_step)));
  }
  md-outlined-field {
    --_top-space: var(--md-outlined-field-top-space, calc(16px + var(--_step)));
    --_bottom-space: var(--md-outlined-field-bottom-space, calc(16px + var(--_step)));
  }
  :host(:disabled) .field {
    cursor: default;
  }
  /* The hover tint would leave the focused label too faint. */
  .field.focused {
    --md-filled-field-hover-state-layer-opacity: 0;
  }

  .side {
    display: flex;
    align-items: center;
    justify-content: center;
    fill: currentColor;
  }
  /* An icon button's 40px box overhangs the 24px that an icon takes. */
  .side md-icon-button,
  .side ::slotted(md-icon-button) {
    margin: calc(-8px - var(--_step));
  }

  .text {
    display: flex;
    align-items: baseline;
  }
  .affix {
    flex: none;
    color: ${color('on-surface-variant')};
    white-space: nowrap;
  }
  .prefix:not(:empty) {
    padding-inline-end: 2px;
  }
  .suffix:not(:empty) {
    padding-inline-start: 2px;
  }
  :host(:disabled) .affix {
    color: inherit;
  }

  .input {
    all: unset;
    flex: 1;
    /* Without a width, an input's own would keep the field from shrinking. */
    inline-size: 0;
    block-size: 1lh;
    caret-color: ${color('primary')};
  }
  textarea.input {
    block-size: auto;
    overflow-wrap: break-word;
    white-space: pre-wrap;
  }
  .input[aria-invalid='true'] {
    caret-color: ${color('error')};
  }
  .input::placeholder {
    color: ${color('on-surface-variant')};
    opacity: 1;
  }
  .input::-webkit-search-decoration,
  .input::-webkit-search-cancel-button {
    display: none;
  }
`;
