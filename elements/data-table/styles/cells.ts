import { css } from '../../../core/index.js';
import { color, duration, easing } from '../../shared/tokens.js';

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
    height: var(--_row-height);
    padding-block: max(0px, 4px + var(--_density) / 2);
    padding-inline: var(--_start, var(--_padding)) var(--_padding);
    border-bottom: var(--_divider);
  }
  tbody > :last-child > td {
    border-bottom-width: 0;
  }
  .spacer > td {
    height: auto;
    padding: 0;
    border: 0;
  }
  /* The row of sizers gives the columns their widths, so that the rows in view do not: see widths.ts. */
  td:not(.selector) > div {
    contain: inline-size;
    overflow-wrap: break-word;
  }
  table:is(:not(.held), .natural) td.stamped > div,
  table.narrowest td:not(.selector) > div,
  #sizers > td > div {
    contain: none;
    width: max-content;
    min-width: 100%;
    max-width: 40ch;
  }
  table:is(:not(.held), .natural) td.stamped.sized > div,
  table.narrowest td:not(.selector) > div,
  #sizers > .sized > div {
    width: min-content;
    max-width: none;
  }
  table:is(.natural, .narrowest) tbody td > div {
    min-width: 0 !important;
  }
  .end:not(.stamped) > div {
    overflow-wrap: normal;
  }
  #sizers > td {
    height: 0;
    padding-block: 0;
    border: 0;
    visibility: hidden;
  }
  #sizers > td > div::before {
    content: attr(data-texts);
    display: block;
    height: 0;
    padding-inline-end: 2px;
    overflow: hidden;
    overflow-wrap: normal;
    white-space: pre-line;
  }
  /* Room for the padding of a chip or a badge. */
  #sizers > .stamped:not(.sized) > :not([data-texts=''])::before {
    padding-inline-end: 1.75em;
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
  :is(th, td):focus-visible {
    outline: var(--_focus-ring);
    outline-offset: calc(-1 * var(--md-focus-ring-width, 3px));
  }
  @media (hover: hover) {
    tr[part~='row']:hover {
      background-image: linear-gradient(${color('on-surface', 0.06)} 0 0);
    }
  }
`;
