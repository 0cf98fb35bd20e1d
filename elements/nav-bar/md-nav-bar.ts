import { css, define, html } from '../../core/index.js';
import { color } from '../shared/tokens.js';
import '../nav-item/md-nav-item.js';
import { NavContainer, stackedItems } from '../shared/nav-container.js';

/**
 * A row of three to five destinations, for the bottom of a compact window. More than fit scroll sideways.
 *
 * @slot - The `md-nav-item` destinations.
 * @csspart container - The navigation landmark.
 * @cssprop --md-nav-bar-container-color - The background.
 */
export class MdNavBar extends NavContainer {
  static is = 'md-nav-bar';

  static template = html`
    <nav
      class="items stacked"
      part="container"
      aria-label="[[_name]]"
      on-keydown="_moveFocus($event, 'horizontal')"
    >
      <slot></slot>
    </nav>
  `;

  static styles = [
    stackedItems,
    css`
      :host {
        display: block;
        background-color: var(--md-nav-bar-container-color, ${color('surface-container')});
      }
      :host([hidden]) {
        display: none;
      }
      nav.stacked {
        position: relative;
        display: flex;
        min-height: 80px;
        padding-bottom: env(safe-area-inset-bottom, 0);
        overflow-x: auto;
        scrollbar-width: thin;
        --_indicator-width: minmax(56px, 64px);
        --_nav-flex: 1 1 0;
        /* A label keeps its words whole, and takes room from the shorter ones. */
        --_side: minmax(min-content, 1fr);
        --_nav-min-width: min-content;
        --_nav-link-min-width: 64px;
        --_nav-padding: calc(12px + var(--_badge-room) / 2) 0 16px;
      }
      @media (forced-colors: active) {
        :host {
          border-top: 1px solid CanvasText;
        }
      }
    `,
  ];
}
define(MdNavBar);

declare global {
  interface HTMLElementTagNameMap {
    'md-nav-bar': MdNavBar;
  }
}
