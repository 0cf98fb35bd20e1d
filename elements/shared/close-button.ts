import { css, html } from '../../core/index.js';
import '../material-web/md-icon-button.js';

export interface CloseMessages {
  /** The name of the close button. */
  close: string;
}

export const closeMessages: CloseMessages = { close: 'Close' };

/** A cross that needs no icon font. */
export const closeIcon = html`<svg class="close-icon" viewBox="0 0 24 24" aria-hidden="true">
  <path d="M5.7 5.7l12.6 12.6M18.3 5.7 5.7 18.3" />
</svg>`;

export const closeIconStyles = css`
  .close-icon {
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
  }
`;
