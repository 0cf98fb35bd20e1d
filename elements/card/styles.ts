import { css } from '../../core/index.js';
import { color, duration, easing, font, shape, typeface } from '../shared/tokens.js';

export const cardStyles = css`
  :host {
    position: relative;
    isolation: isolate;
    box-sizing: border-box;
    display: flex;
    flex-direction: column;
    padding: var(--_padding);
    border-radius: var(--_shape);
    background-color: var(--md-card-container-color, var(--_container-color));
    color: ${color('on-surface')};
    font-family: ${typeface()};
    overflow-wrap: break-word;
    --_padding: var(--md-card-padding, 16px);
    --_shape: var(--md-card-container-shape, ${shape('medium')});
    --_container-color: ${color('surface-container-low')};
    --_resting-level: var(--md-card-elevation, 1);
  }
  :host([hidden]) {
    display: none;
  }
  :host([variant='filled']) {
    --_container-color: ${color('surface-container-highest')};
    --_resting-level: var(--md-card-elevation, 0);
  }
  :host([variant='outlined']) {
    --_container-color: ${color('surface')};
    --_resting-level: var(--md-card-elevation, 0);
  }

  md-elevation {
    transition-duration: ${duration('short4')};
    transition-timing-function: ${easing('standard')};
    --md-elevation-level: var(--_resting-level);
  }
  .outline {
    position: absolute;
    inset: 0;
    border-radius: inherit;
    pointer-events: none;
  }
  :host([variant='outlined']) .outline {
    border: 1px solid var(--md-card-outline-color, ${color('outline-variant')});
  }

  a {
    flex: 1 1 auto;
    display: flex;
    flex-direction: column;
    color: inherit;
    text-decoration: none;
    outline: none;
    -webkit-tap-highlight-color: transparent;
  }
  a > slot {
    display: block;
  }
  .content {
    flex: 1 1 auto;
  }
  slot[name='media']::slotted(*) {
    display: block;
    width: calc(100% + 2 * var(--_padding));
    max-width: none;
    margin: calc(-1 * var(--_padding)) calc(-1 * var(--_padding)) var(--_padding);
    border-radius: var(--_shape) var(--_shape) 0 0;
    object-fit: cover;
  }
  slot[name='headline']::slotted(*) {
    margin: 0;
    font: ${font('title-large')};
    overflow-wrap: anywhere;
  }
  slot[name='subhead']::slotted(*) {
    margin: 0;
    color: ${color('on-surface-variant')};
    font: ${font('title-small')};
  }
  .content::slotted(p) {
    margin-block: 12px 0;
    color: ${color('on-surface-variant')};
    font: ${font('body-medium')};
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
    align-items: center;
    column-gap: 8px;
  }
  .actions::slotted(*) {
    position: relative;
    margin-top: 16px;
  }

  /* The link reaches over the padding and behind the actions, which stay controls of their own. */
  .interactive {
    cursor: pointer;
  }
  .interactive::before,
  a[aria-disabled]::before {
    content: '';
    position: absolute;
    inset: 0;
    z-index: -1;
    border-radius: var(--_shape);
  }
  .interactive ~ .actions {
    pointer-events: none;
  }
  .interactive ~ .actions::slotted(*) {
    pointer-events: auto;
  }
  .interactive:hover:not(:active) ~ md-elevation {
    --md-elevation-level: calc(var(--_resting-level) + 1);
  }
  md-focus-ring {
    --md-focus-ring-shape: var(--_shape);
  }
  a:not(.interactive) ~ :is(md-ripple, md-focus-ring),
  a:not(:focus) ~ md-focus-ring {
    display: none;
  }

  :host([disabled]) {
    --_resting-level: 0;
  }
  :host([disabled]:not([variant='outlined'])) {
    --_container-color: ${color('surface-variant', 0.38)};
  }
  :host([disabled]) a > slot {
    opacity: 0.38;
  }

  @media (prefers-reduced-motion: reduce) {
    md-elevation {
      transition-duration: 0s;
    }
  }

  @media (forced-colors: active) {
    .outline {
      border: 1px solid CanvasText;
    }
    :host([disabled]) a > slot,
    :host([disabled]) a > slot::slotted(*) {
      color: GrayText;
      opacity: 1;
    }
  }
`;
