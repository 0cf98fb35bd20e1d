import { css } from '../../../core/index.js';
import { color, duration, easing, shape } from '../../shared/tokens.js';

export const cellsStyles = css`
  table {
    flex: none;
    width: 100%;
    border-spacing: 0;
    color: inherit;
    font: inherit;
  }
  th,
  td {
    box-sizing: border-box;
    text-align: start;
  }
  td {
    height: var(--md-data-table-row-height, 52px);
    padding: 4px var(--_padding);
    border-bottom: var(--_divider);
  }
  tr:last-child > td {
    border-bottom-width: 0;
  }
  .spacer > td {
    height: auto;
    padding: 0;
    border: 0;
  }
  /* Short text keeps to one line, however narrow the table. Long text wraps. */
  td:not(.sized, .selector) > div {
    width: max-content;
    min-width: 100%;
    max-width: 40ch;
  }
  td > div {
    overflow-wrap: break-word;
  }
  .center {
    text-align: center;
  }
  .end {
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  tr[aria-selected='true'] {
    background-color: var(--md-data-table-selected-color, ${color('secondary-container')});
    color: ${color('on-secondary-container')};
  }
  tbody {
    transition: opacity ${duration('short4')} ${easing('standard')};
  }
  [aria-busy] tbody {
    opacity: 0.7;
  }
  :is(th, td, button):focus-visible {
    border-radius: ${shape('small')};
    outline: var(--_focus-ring);
    outline-offset: calc(-1 * var(--md-focus-ring-width, 3px));
  }
  @media (hover: hover) {
    tr[part~='row']:hover {
      background-image: linear-gradient(${color('on-surface', 0.06)} 0 0);
    }
  }
`;
