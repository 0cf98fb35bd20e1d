import { css } from '../../../core/index.js';
import { color, duration, easing, font, shape } from '../../shared/tokens.js';

export const headerStyles = css`
  th {
    position: sticky;
    z-index: 1;
    top: 0;
    height: var(--_header-height);
    padding: 0 var(--_padding);
    border-bottom: var(--_divider);
    background: var(--md-data-table-header-color, var(--_container));
    color: ${color('on-surface-variant')};
    font: ${font('title-small')};
    white-space: nowrap;
  }
  th[aria-sort] {
    color: ${color('on-surface')};
  }
  th:has(> button) {
    padding: 0;
  }
  th > button {
    all: unset;
    display: flex;
    gap: 4px;
    align-items: center;
    box-sizing: border-box;
    width: 100%;
    height: calc(var(--_header-height) - 1px);
    padding-inline: var(--_padding) 4px;
    cursor: pointer;
  }
  th > button:focus-visible {
    border-radius: ${shape('small')};
    outline: var(--_focus-ring);
    outline-offset: calc(-1 * var(--md-focus-ring-width, 3px));
  }
  th.end > button {
    flex-direction: row-reverse;
    padding-inline: 4px var(--_padding);
  }
  th.center > button {
    justify-content: center;
    padding-inline: 26px 4px;
  }
  /* The arrow is a shape, not an image, so a content security policy has nothing to block. */
  th > button::after {
    content: '';
    flex: none;
    width: 12px;
    height: 12px;
    margin: 3px;
    background: currentColor;
    clip-path: polygon(50% 0, 100% 50%, 91% 59%, 56.5% 24%, 56.5% 100%, 43.5% 100%, 43.5% 24%, 9% 59%, 0 50%);
    opacity: 0;
    transition:
      opacity ${duration('short3')} linear,
      rotate ${duration('short4')} ${easing('standard')};
  }
  th > button:focus-visible::after {
    opacity: 0.5;
  }
  @media (hover: hover) {
    th > button:hover {
      color: ${color('on-surface')};
    }
    th > button:hover::after {
      opacity: 0.5;
    }
  }
  th[aria-sort] > button::after {
    opacity: 1;
  }
  th[aria-sort='descending'] > button::after {
    rotate: 180deg;
  }
  @media (prefers-reduced-motion: reduce) {
    th > button::after,
    tbody {
      transition: none;
    }
  }
  @media (forced-colors: active) {
    th > button::after {
      background: CanvasText;
    }
  }
`;
