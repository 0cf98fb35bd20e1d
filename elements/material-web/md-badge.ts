import { css } from '@lit/reactive-element';
import { MdBadge } from '@material/web/labs/badge/badge.js';
import { addStyles, afterFirstRender } from '../shared/material-hooks.js';

export { MdBadge };

const styles = css`
  /* The pill grows upwards with its text, which would otherwise spill out of 16px. */
  .md3-badge.md3-badge--large {
    --_growth: max(0px, var(--_large-label-text-size) * 1.25 - var(--_large-size));
    height: calc(var(--_large-size) + var(--_growth));
    min-width: calc(var(--_large-size) + var(--_growth));
    margin-block-start: calc(1px - var(--_growth));
  }
  /* "999+" would be "+999" from right to left. */
  .md3-badge__value {
    margin: 0;
    line-height: 1;
    unicode-bidi: plaintext;
  }
`;

afterFirstRender(MdBadge, (badge) => addStyles(badge, styles));
