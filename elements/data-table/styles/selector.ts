import { css } from '../../../core/index.js';
import { color } from '../../shared/tokens.js';

export const selectorStyles = css`
  .selector {
    width: 52px;
    min-width: 52px;
    padding: 0;
    padding-inline-start: 4px;
  }
  .selector + *,
  th.selector + .start > button {
    padding-inline-start: 8px;
  }
  .selector + th:has(> button) {
    padding: 0;
  }
  .selector > div {
    position: relative;
    display: grid;
    place-items: center;
    width: 48px;
    height: min(48px, var(--md-data-table-row-height, 52px) - 1px);
    cursor: pointer;
    user-select: none;
  }
  .selector > div::before {
    content: '';
    position: absolute;
    height: min(40px, 100%);
    aspect-ratio: 1;
    border-radius: 50%;
  }
  @media (hover: hover) {
    .selector > div:hover::before {
      background: ${color('on-surface', 0.08)};
    }
  }
  .selector > div:active::before {
    background: ${color('primary', 0.12)};
  }
  .selector > div:has(:focus-visible)::before {
    outline: var(--_focus-ring);
  }
  input {
    --_on: var(--md-checkbox-selected-container-color, ${color('primary')});
    --_mark: var(--md-checkbox-selected-icon-color, ${color('on-primary')});
    position: relative;
    box-sizing: border-box;
    width: 18px;
    height: 18px;
    margin: 0;
    border: 2px solid var(--md-checkbox-outline-color, ${color('on-surface-variant')});
    border-radius: 2px;
    outline: none;
    background: none;
    cursor: inherit;
    appearance: none;
  }
  [type='checkbox']:is(:checked, :indeterminate) {
    border-color: var(--_on);
    background: var(--_on);
  }
  [type='checkbox']:is(:checked, :indeterminate)::after {
    content: '';
    position: absolute;
    inset: -2px;
    background: var(--_mark);
    clip-path: polygon(39% 78%, 11% 50%, 19% 42%, 39% 62%, 81% 20%, 89% 28%);
  }
  [type='checkbox']:indeterminate::after {
    clip-path: inset(8px 4px);
  }
  [type='radio'] {
    width: 20px;
    height: 20px;
    padding: 3px;
    border-radius: 50%;
  }
  [type='radio']:checked {
    border-color: var(--_on);
    background: var(--_on) content-box;
  }
  @media (forced-colors: active) {
    input {
      appearance: auto;
    }
    input::after {
      display: none;
    }
  }
`;
