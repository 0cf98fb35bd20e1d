import { css, define, html } from '../../core/index.js';
import { color } from '../shared/tokens.js';
import '../nav-item/md-nav-item.js';
import { checkKeyword } from '../shared/keywords.js';
import { NavContainer, stackedItems } from '../shared/nav-container.js';

/**
 * A column of three to seven destinations, for the side of a medium window.
 *
 * @slot - The `md-nav-item` destinations.
 * @slot menu - A menu button or a logo, at the top.
 * @slot fab - A floating action button, above the destinations.
 * @slot footer - Content at the bottom.
 * @csspart container - The navigation landmark.
 * @csspart items - The group of destinations.
 * @cssprop --md-nav-rail-container-color - The background.
 * @cssprop [--md-nav-rail-width=80px] - The width.
 */
export class MdNavRail extends NavContainer {
  static is = 'md-nav-rail';

  static template = html`
    <nav part="container" aria-label="[[_name]]" on-keydown="_moveFocus($event, 'vertical')">
      <slot name="menu"></slot>
      <slot name="fab"></slot>
      <div class="items" part="items"><slot></slot></div>
      <slot name="footer"></slot>
    </nav>
  `;

  static styles = [
    stackedItems,
    css`
      :host {
        display: flex;
        flex: none;
        width: var(--md-nav-rail-width, 80px);
        background-color: var(--md-nav-rail-container-color, ${color('surface')});
      }
      :host([hidden]) {
        display: none;
      }
      nav {
        position: relative;
        flex: 1;
        display: flex;
        flex-direction: column;
        align-items: center;
        padding-block: 12px;
        overflow: hidden auto;
        scrollbar-width: thin;
      }
      ::slotted([slot]) {
        flex: none;
      }
      slot[name='menu']::slotted(*) {
        margin-bottom: 16px;
      }
      slot[name='fab']::slotted(*) {
        margin-bottom: 32px;
        --md-fab-container-elevation: 0;
        --md-fab-focus-container-elevation: 0;
        --md-fab-pressed-container-elevation: 0;
        --md-fab-hover-container-elevation: 1;
      }
      .items {
        flex: 1 0 auto;
        align-self: stretch;
        display: flex;
        flex-direction: column;
        gap: 12px;
        --_indicator-width: 56px;
        --_nav-padding: 0 0 4px;
      }
      :host([alignment='center']) .items {
        justify-content: center;
      }
      :host([alignment='bottom']) .items {
        justify-content: end;
      }
      @media (forced-colors: active) {
        :host {
          border-inline-end: 1px solid CanvasText;
        }
      }
    `,
  ];

  /** Where the destinations sit in the rail's height. */
  alignment: 'top' | 'center' | 'bottom' = 'top';

  protected observerAlignment(): void {
    checkKeyword(this, 'alignment', this.alignment, ['top', 'center', 'bottom']);
  }
}
define(MdNavRail);

declare global {
  interface HTMLElementTagNameMap {
    'md-nav-rail': MdNavRail;
  }
}
