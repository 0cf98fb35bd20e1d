import { css, define, html } from '../../core/index.js';
import { AriaDelegate } from '../shared/aria-delegate.js';
import { color } from '../shared/tokens.js';
import '../material-web/md-circular-progress.js';

/**
 * Shows that something of unknown length is under way. Its name is "Loading" unless it has an `aria-label`.
 *
 * @csspart indicator - The box of the turning arc.
 * @cssprop [--md-spinner-size=48px] - The width and height.
 * @cssprop --md-spinner-color - The colour of the arc. By default, the primary colour.
 */
export class MdSpinner extends AriaDelegate {
  static is = 'md-spinner';

  static template = html`
    <div part="indicator" role="progressbar" aria-label="[[_aria.ariaLabel || 'Loading']]">
      <md-circular-progress indeterminate aria-hidden="true"></md-circular-progress>
      <svg viewBox="0 0 48 48" aria-hidden="true"><path d="M24 6a18 18 0 1 1-18 18" /></svg>
    </div>
  `;

  static styles = css`
    :host {
      --_size: var(--md-spinner-size, 48px);
      --_color: var(--md-spinner-color, ${color('primary')});
      display: inline-flex;
      flex: none;
      inline-size: var(--_size);
      block-size: var(--_size);
      vertical-align: middle;
    }
    :host(:not([active])) {
      visibility: hidden;
    }
    :host([hidden]),
    :host(:not([active])) div,
    svg {
      display: none;
    }
    div {
      /* Its margin is a fixed 4px, which would starve the arc of a small spinner. */
      --md-circular-progress-size: calc(var(--_size) * 5 / 6 + 8px);
      --md-circular-progress-active-indicator-color: var(--_color);
      display: flex;
      align-items: center;
      justify-content: center;
      inline-size: 100%;
    }
    md-circular-progress {
      flex: none;
    }
    svg {
      inline-size: 100%;
      fill: none;
      stroke: var(--_color);
      stroke-width: 4;
    }
    @media (prefers-reduced-motion: reduce) {
      md-circular-progress {
        display: none;
      }
      svg {
        display: block;
      }
    }
    @media (forced-colors: active) {
      svg {
        stroke: CanvasText;
      }
    }
  `;

  /** Whether it shows. An inactive spinner keeps its place in the layout. */
  active = true;
}
define(MdSpinner);

declare global {
  interface HTMLElementTagNameMap {
    'md-spinner': MdSpinner;
  }
}
