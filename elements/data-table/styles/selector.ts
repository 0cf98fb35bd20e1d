import { css } from '../../../core/index.js';
import { color } from '../../shared/tokens.js';

export const selectorStyles = css`
  .selector {
    width: 52px;
    min-width: 52px;
    padding: 0;
    padding-inline-start: 4px;
  }
  .toggle {
    width: 44px;
    min-width: 44px;
    padding: 0;
  }
  .toggle:first-child {
    width: 52px;
    min-width: 52px;
    padding-inline-start: 8px;
  }
  :is(.selector, .toggle) + :not(.toggle) {
    --_start: 8px;
  }
  .selector > div {
    position: relative;
    display: grid;
    place-items: center;
    width: 48px;
    height: min(48px, var(--_row-height) - 1px);
    cursor: pointer;
    -webkit-user-select: none;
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
  /* A pop-up's options look the same. */
  :is(.selector, .option) input {
    --_on: var(--md-checkbox-selected-container-color, ${color('primary')});
    --_mark: var(--md-checkbox-selected-icon-color, ${color('on-primary')});
    position: relative;
    flex: none;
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
  :is(.selector, .option) [type='checkbox']:is(:checked, :indeterminate) {
    border-color: var(--_on);
    background: var(--_on);
  }
  :is(.selector, .option) [type='checkbox']:is(:checked, :indeterminate)::after {
    content: '';
    position: absolute;
    inset: -2px;
    background: var(--_mark);
    clip-path: polygon(39% 78%, 11% 50%, 19% 42%, 39% 62%, 81% 20%, 89% 28%);
  }
  :is(.selector, .option) [type='checkbox']:indeterminate::after {
    clip-path: inset(8px 4px);
  }
  :is(.selector, .option) [type='radio'] {
    width: 20px;
    height: 20px;
    padding: 3px;
    border-radius: 50%;
  }
  :is(.selector, .option) [type='radio']:checked {
    border-color: var(--_on);
    background: var(--_on) content-box;
  }
  :is(.selector, .option) input:disabled {
    --_on: ${color('on-surface')};
    border-color: var(--_on);
    opacity: 0.38;
  }
  .selector > div:has(:disabled) {
    cursor: default;
  }
  .selector > div:has(:disabled)::before {
    display: none;
  }
  @media (forced-colors: active) {
    :is(.selector, .option) input {
      appearance: auto;
    }
    :is(.selector, .option) input::after {
      display: none;
    }
  }
`;
