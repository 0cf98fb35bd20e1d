import { css } from '../../../../core/index.js';
import { color, font } from '../../../shared/tokens.js';

export const totalsStyles = css`
  tfoot td {
    position: sticky;
    z-index: 1;
    bottom: 0;
    border-top: var(--_divider);
    border-bottom: 0;
    background: var(--md-data-table-header-color, var(--_container));
    font: ${font('title-small')};
  }
  tfoot td > span {
    display: block;
    contain: inline-size;
    overflow-wrap: break-word;
  }
  .total {
    display: block;
    font-variant-numeric: tabular-nums;
  }
  .total::before {
    content: attr(data-label);
    display: block;
    color: ${color('on-surface-variant')};
    font: ${font('label-small')};
  }
  /* In a low window it would leave no room for the rows. */
  @media (height < 30em), print {
    tfoot td {
      bottom: auto;
    }
  }
`;
