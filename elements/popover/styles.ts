import { css } from '../../core/index.js';
import { color, duration, easing, font, shape } from '../shared/tokens.js';

export const popoverStyles = css`
  :host {
    display: contents;
  }
  :host([hidden]) {
    display: none;
  }
  dialog {
    box-sizing: border-box;
    width: max-content;
    max-width: min(var(--md-popover-max-width, 360px), 100vw - 16px);
    max-height: var(--_available-height, 100vh);
    padding: 0;
    /* The shadow is a child, so another child does the scrolling. */
    overflow: visible;
    border: none;
    border-radius: var(--md-popover-container-shape, ${shape('medium')});
    outline: 1px solid transparent;
    background: var(--md-popover-container-color, ${color('surface-container')});
    color: ${color('on-surface')};
    font: ${font('body-medium')};
    overflow-wrap: break-word;
    text-align: start;
    white-space: normal;
    cursor: auto;
  }
  dialog:popover-open {
    display: flex;
  }
  dialog::backdrop {
    display: none;
  }
  md-elevation {
    --md-elevation-level: 2;
  }
  div {
    flex: 1;
    min-width: 0;
    padding: var(--md-popover-padding, 16px);
    overflow: auto;
    overscroll-behavior: contain;
    border-radius: inherit;
  }
  @media (prefers-reduced-motion: no-preference) {
    dialog:popover-open {
      animation: fade-in ${duration('short3')} ${easing('standard-decelerate')};
    }
  }
  @keyframes fade-in {
    from {
      opacity: 0;
    }
  }
`;
