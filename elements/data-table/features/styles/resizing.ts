import { css } from '../../../../core/index.js';
import { color } from '../../../shared/tokens.js';

export const resizingStyles = css`
  .resizer {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    width: 12px;
    outline: none;
    cursor: col-resize;
    touch-action: none;
  }
  .resizer::after {
    content: '';
    position: absolute;
    inset-block: 30%;
    inset-inline-end: 0;
    border-inline-end: var(--_divider);
  }
  .at-end > .resizer {
    inset-inline: 0 auto;
    scale: -1 1;
  }
  .resizer:is(:hover, :focus-visible, .dragged)::after {
    inset-block: 0;
    border-inline-end: 3px solid ${color('primary')};
  }
  @media (pointer: coarse) {
    .resizer {
      width: 20px;
    }
  }
  #grid .resized > :is(div, span):not(.resizer) {
    contain: inline-size;
    width: auto;
    min-width: 0;
    max-width: none;
  }
  td.resized {
    overflow-x: clip;
  }
  .resized:not(.stamped) > div:not(.heading, .resizer),
  .resized .total,
  .resized :is(.label, .heading > slot) {
    min-width: 0;
    overflow: hidden;
    overflow-wrap: normal;
    text-overflow: ellipsis;
  }
  .resized .sort {
    min-width: 0;
    overflow: hidden;
  }
  /* In a narrow column the label needs the room more than an arrow that only shows on hover. */
  .resized:not([data-sort]) .sort::after {
    display: none;
  }
  .filled tr:not(#sizers, .spacer)::after {
    content: '';
    display: table-cell;
    border-bottom: var(--_divider);
  }
  .filled :is(#header, tfoot tr)::after {
    position: sticky;
    z-index: 1;
    background: var(--md-data-table-header-color, var(--_container));
  }
  .filled #header::after {
    top: 0;
  }
  .filled tfoot tr::after {
    bottom: 0;
    border-top: var(--_divider);
  }
  #grid.filled :is(tbody > :last-child, tfoot tr)::after {
    border-bottom: 0;
  }
`;
