import { css } from '../../../../core/index.js';
import { color, duration, easing } from '../../../shared/tokens.js';

export const detailsStyles = css`
  .expand > svg {
    transition: rotate ${duration('short4')} ${easing('standard')};
  }
  .expand:dir(rtl) {
    scale: -1 1;
  }
  .expand[aria-expanded='true'] > svg {
    rotate: 90deg;
  }
  .details > td {
    height: auto;
    padding: 0;
    background: ${color('on-surface', 0.04)};
  }
  [part='details'] {
    position: sticky;
    inset-inline-start: 0;
    box-sizing: border-box;
    max-width: var(--_view-width, none);
    padding: var(--_padding);
  }
  @media (prefers-reduced-motion: reduce) {
    .expand > svg {
      transition: none;
    }
  }
`;
