import { css } from '../../../core/index.js';
import { color, duration, easing } from '../tokens.js';

export const popupStyles = css`
  /* The disabled field fades its icons already. */
  :host(:disabled) [part='toggle'] {
    --md-icon-button-disabled-icon-opacity: 1;
  }

  .popup {
    --md-elevation-level: 2;
    box-sizing: border-box;
    flex-direction: column;
    max-inline-size: var(--_available-width, 100vw);
    max-block-size: var(--_available-height, 100vh);
    padding: 0;
    border: none;
    /* The shadow is a child, so another child does the scrolling. */
    overflow: visible;
    outline: none;
    color: ${color('on-surface')};
    cursor: default;
    user-select: none;
    -webkit-user-select: none;
    white-space: normal;
  }
  .popup:popover-open {
    display: flex;
  }
  @media (prefers-reduced-motion: no-preference) {
    .popup:popover-open {
      animation: appear ${duration('short3')} ${easing('standard-decelerate')};
    }
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  @media (forced-colors: active) {
    .popup {
      border: 1px solid CanvasText;
    }
  }
`;
