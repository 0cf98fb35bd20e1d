import { css } from '../../../../core/index.js';

export const pinningStyles = css`
  .pinning {
    isolation: isolate;
  }
  :where(.pinning) tr {
    background-color: var(--_container);
  }
  tbody .pinned {
    position: sticky;
    z-index: 1;
    background: inherit;
  }
  .pinning :is(th, tfoot td) {
    z-index: 2;
  }
  .pinning :is(thead, tfoot) .pinned {
    z-index: 3;
  }
  .hides-start:not(.loose-start) .last-of-start::after,
  .hides-end:not(.loose-end) .first-of-end::after {
    content: '';
    position: absolute;
    inset-block: 0 -1px;
    border-inline-end: var(--_divider);
  }
  .last-of-start::after {
    inset-inline-end: 0;
  }
  .first-of-end::after {
    inset-inline-start: 0;
  }
`;
