import { css } from '../../core/index.js';
import { closeIconStyles } from '../shared/close-button.js';
import { color, duration, easing, shape } from '../shared/tokens.js';

export const fabMenuStyles = css`
  ${closeIconStyles}
  :host {
    --_strong: ${color('primary')};
    --_on-strong: ${color('on-primary')};
    --_soft: ${color('primary-container')};
    --_on-soft: ${color('on-primary-container')};
    display: inline-flex;
    vertical-align: top;
  }
  :host([hidden]) {
    display: none;
  }
  :host([variant='secondary']) {
    --_strong: ${color('secondary')};
    --_on-strong: ${color('on-secondary')};
    --_soft: ${color('secondary-container')};
    --_on-soft: ${color('on-secondary-container')};
  }
  :host([variant='tertiary']) {
    --_strong: ${color('tertiary')};
    --_on-strong: ${color('on-tertiary')};
    --_soft: ${color('tertiary-container')};
    --_on-soft: ${color('on-tertiary-container')};
  }
  button {
    --_corner: ${shape('large')};
    --md-elevation-level: 3;
    --md-focus-ring-shape: var(--_corner);
    --md-ripple-hover-color: currentColor;
    --md-ripple-pressed-color: currentColor;
    position: relative;
    display: grid;
    place-items: center;
    width: 56px;
    height: 56px;
    padding: 0;
    border: 1px solid transparent;
    border-radius: var(--_corner);
    outline: none;
    background: var(--_soft);
    color: var(--_on-soft);
    cursor: pointer;
    -webkit-tap-highlight-color: transparent;
  }
  :host([open]) button {
    --_corner: 28px;
    background: var(--_strong);
    color: var(--_on-strong);
  }
  md-elevation,
  md-ripple {
    inset: -1px;
    margin: 0;
  }
  svg,
  ::slotted([slot='icon']) {
    width: 24px;
    height: 24px;
    font-size: 24px;
  }
  .plus {
    rotate: 45deg;
  }
  .plus,
  .cross {
    display: flex;
  }
  .plus svg,
  .cross svg {
    width: 20px;
    height: 20px;
  }
  :host([open]) slot[name='icon'],
  :host(:not([open])) .cross {
    display: none;
  }
  md-menu {
    --md-menu-container-color: transparent;
    --md-menu-container-elevation: 0;
    --md-menu-top-space: 0px;
    --md-menu-bottom-space: 0px;
    max-width: calc(100vw - 32px);
  }
  ::slotted(md-menu-item) {
    --md-menu-item-label-text-color: var(--_on-soft);
    --md-menu-item-leading-icon-color: var(--_on-soft);
    --md-menu-item-hover-state-layer-color: var(--_on-soft);
    --md-menu-item-pressed-state-layer-color: var(--_on-soft);
    --md-menu-item-selected-container-color: transparent;
    --md-menu-item-selected-label-text-color: var(--_on-soft);
    --md-menu-item-label-text-weight: 500;
    --md-menu-item-leading-space: 24px;
    --md-menu-item-trailing-space: 24px;
    --md-focus-ring-shape-start-start: 28px;
    --md-focus-ring-shape-start-end: 28px;
    --md-focus-ring-shape-end-start: 28px;
    --md-focus-ring-shape-end-end: 28px;
    gap: 8px;
    width: fit-content;
    margin-block: 4px;
    margin-inline-start: auto;
    border-radius: 28px;
    outline: 1px solid transparent;
    outline-offset: -1px;
    background: var(--_soft);
  }
  :host([placement$='start']) ::slotted(md-menu-item) {
    margin-inline-start: 0;
  }
  @media (prefers-reduced-motion: no-preference) {
    button {
      transition: ${duration('short4')} ${easing('standard')};
      transition-property: border-radius, background-color;
    }
    :host([open]) ::slotted(md-menu-item) {
      transition: ${duration('medium1')} ${easing('emphasized-decelerate')};
      transition-property: opacity, scale;
    }
    @starting-style {
      :host([open]) ::slotted(md-menu-item) {
        opacity: 0;
        scale: 0.8;
      }
    }
  }
`;
