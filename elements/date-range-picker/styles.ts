import { css } from '../../core/index.js';
import { color, font } from '../shared/tokens.js';

export const rangeStyles = css`
  :host {
    inline-size: 17.5rem;
  }
  /* Both dates stay in view where large text would not fit a phone. */
  .text {
    container-type: inline-size;
  }
  .input {
    font-size: min(1em, max(8.2cqi, 14px));
  }
  .popup {
    --_band: var(--md-date-range-picker-range-color, ${color('secondary-container')});
  }

  /* The band joins the cells of the span, and ends at the middle of the first and the last. */
  td:has([part*='range'])::before {
    content: '';
    position: absolute;
    inset: 2px 0;
    background: var(--_band);
  }
  td:has([part~='range-start'])::before {
    inset-inline-start: 50%;
  }
  td:has([part~='range-end'])::before {
    inset-inline-end: 50%;
  }
  .day[part~='in-range'] {
    color: ${color('on-secondary-container')};
  }

  .step {
    flex: 1 1 8em;
    padding-inline-start: 12px;
    color: ${color('on-surface-variant')};
    font: ${font('body-small')};
  }
  :modal .step {
    flex-basis: 100%;
  }

  @media (forced-colors: active) {
    td:has([part*='range'])::before {
      border-block: 2px solid Highlight;
    }
  }
`;
