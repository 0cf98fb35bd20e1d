import { css } from '../../core/index.js';
import { color, duration, easing, font, shape } from '../shared/tokens.js';

export const accordionStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    gap: var(--md-accordion-gap, 2px);
    --_inner-shape: ${shape('extra-small')};
  }
  :host([hidden]) {
    display: none;
  }
`;

export const panelStyles = css`
  :host {
    display: block;
    border-radius: var(--_top) var(--_top) var(--_bottom) var(--_bottom);
    background-color: var(--md-expansion-panel-container-color, ${color('surface-container')});
    color: ${color('on-surface')};
    --_padding: var(--md-expansion-panel-padding, 16px);
    --_shape: var(--md-expansion-panel-container-shape, ${shape('large')});
    --_top: var(--_inner-shape, var(--_shape));
    --_bottom: var(--_inner-shape, var(--_shape));
  }
  :host(:first-of-type) {
    --_top: var(--_shape);
  }
  :host(:last-of-type) {
    --_bottom: var(--_shape);
  }
  :host([hidden]) {
    display: none;
  }

  button {
    all: unset;
    position: relative;
    box-sizing: border-box;
    display: flex;
    align-items: center;
    gap: 16px;
    width: 100%;
    min-height: calc(56px + var(--md-density, 0) * 4px);
    padding: calc(8px + var(--md-density, 0) * 2px) var(--_padding);
    border-radius: var(--_top) var(--_top) var(--_bottom) var(--_bottom);
    font: ${font('title-medium')};
    text-align: start;
    cursor: pointer;
    -webkit-tap-highlight-color: transparent;
  }
  :host([open]) button {
    border-radius: var(--_top) var(--_top) 0 0;
  }
  md-focus-ring {
    border-radius: inherit;
  }
  .texts {
    flex: 1;
    display: flex;
    flex-direction: column;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .supporting {
    font: ${font('body-medium')};
  }
  .supporting,
  slot[name='icon'],
  svg {
    color: ${color('on-surface-variant')};
  }
  svg {
    flex: none;
    width: 24px;
    height: 24px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    transition: rotate ${duration('short4')} ${easing('standard')};
  }
  :host([open]) svg {
    rotate: 180deg;
  }
  button:disabled {
    cursor: default;
  }
  button:disabled,
  button:disabled * {
    color: ${color('on-surface', 0.38)};
  }

  #region {
    padding: 4px var(--_padding) var(--_padding);
    font: ${font('body-medium')};
    overflow-wrap: break-word;
    /* A panel in the content is not one of the accordion's. */
    --_inner-shape: initial;
  }
  .content {
    display: block;
  }
  .content::slotted(:first-child) {
    margin-top: 0;
  }
  .content::slotted(:last-child) {
    margin-bottom: 0;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    column-gap: 8px;
  }
  .actions::slotted(*) {
    margin-top: 8px;
  }

  @media (prefers-reduced-motion: reduce) {
    svg {
      transition: none;
    }
  }

  @media (forced-colors: active) {
    :host {
      outline: 1px solid CanvasText;
      outline-offset: -1px;
    }
    button svg {
      color: ButtonText;
    }
    button:disabled,
    button:disabled * {
      color: GrayText;
    }
  }
`;
