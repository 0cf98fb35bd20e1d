import { css } from '../../core/index.js';
import { color, font, shape } from '../shared/tokens.js';

export const alertStyles = css`
  :host {
    display: block;
    --_container-color: ${color('secondary-container')};
    --_text-color: ${color('on-secondary-container')};
  }
  /* Closed, it has no box that could take a margin or a gap. */
  :host(:not([open])),
  :host(:not([open])) .live {
    display: contents !important;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :host([severity='error']) {
    --_container-color: ${color('error-container')};
    --_text-color: ${color('on-error-container')};
  }
  :host(:is([severity='success'], [severity='warning'])) {
    --_container-color: ${color('tertiary-container')};
    --_text-color: ${color('on-tertiary-container')};
    --_hue: 150;
  }
  :host([severity='warning']) {
    --_hue: 85;
  }
  /* Material has no roles for these two. They take the lightness of the theme's error colours, and so their contrast. */
  @supports (color: oklch(from red l c h)) {
    :host(:is([severity='success'], [severity='warning'])) {
      --_container-color: oklch(from ${color('error-container')} l 0.07 var(--_hue));
      --_text-color: oklch(from ${color('on-error-container')} l 0.06 var(--_hue));
    }
  }

  .container {
    display: flex;
    align-items: start;
    gap: 12px;
    padding: 8px 16px;
    border-radius: var(--md-alert-container-shape, ${shape('medium')});
    background-color: var(--md-alert-container-color, var(--_container-color));
    color: var(--_color);
    font: ${font('body-medium')};
    --_color: var(--md-alert-text-color, var(--_text-color));
  }
  .icon {
    flex: none;
    display: flex;
    align-items: center;
    min-height: calc(20px + 1.25rem);
  }
  svg {
    width: 24px;
    height: 24px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linejoin: round;
  }
  .body {
    flex: 1;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    column-gap: 8px;
    min-width: 0;
  }
  .texts {
    flex: 1 1 16rem;
    min-width: 0;
    padding-block: 10px;
    overflow-wrap: break-word;
  }
  .headline {
    font: ${font('title-small')};
    font-weight: var(--md-ref-typeface-weight-bold, 700);
  }
  ::slotted(p) {
    margin-block: 0;
  }
  ::slotted(p:not(:first-of-type)) {
    margin-top: 8px;
  }
  ::slotted(a) {
    color: inherit;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 8px;
    margin-inline-start: auto;
  }
  /* Buttons take the alert's colours, which have their contrast on its background. */
  .actions,
  md-icon-button {
    --md-sys-color-primary: var(--_color);
    --md-sys-color-on-primary: var(--md-alert-container-color, var(--_container-color));
    --md-sys-color-on-surface-variant: var(--_color);
  }
  md-icon-button {
    flex: none;
    margin-inline-end: -8px;
  }

  @media (forced-colors: active) {
    .container {
      border: 1px solid CanvasText;
    }
  }
`;
