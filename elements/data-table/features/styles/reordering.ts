import { css } from '../../../../core/index.js';
import { color, shape } from '../../../shared/tokens.js';

export const reorderingStyles = css`
  .movable {
    -webkit-user-select: none;
    user-select: none;
  }
  #grid th.dragged {
    z-index: 4;
    background: ${color('surface-container-high')};
  }
  .dragged > .heading {
    min-height: calc(var(--_header-height) - 1px);
    border-radius: ${shape('small')};
    background: ${color('secondary-container')};
    color: ${color('on-secondary-container')};
    opacity: 0.85;
  }
  .dragged > .heading,
  .dragged > .heading * {
    cursor: grabbing;
  }
  :is(.drop-before, .drop-after)::before {
    content: '';
    position: absolute;
    inset-block: 0;
    border-inline-start: 3px solid ${color('primary')};
  }
  .drop-before::before {
    inset-inline-start: 0;
  }
  .drop-after::before {
    inset-inline-end: 0;
  }
`;
