import { define, html } from '../../core/index.js';
import '../nav-item/md-nav-item.js';
import { checkKeyword } from '../shared/keywords.js';
import { NavContainer, sections, stackedItems } from '../shared/nav-container.js';
import { navRailStyles } from './styles.js';

/**
 * A column of three to seven destinations, for the side of a medium window.
 *
 * @slot - The `md-nav-item` destinations. Headings and dividers show only while the rail is expanded.
 * @slot menu - A menu button or a logo, at the top.
 * @slot fab - A floating action button, above the destinations.
 * @slot footer - Content at the bottom.
 * @csspart container - The navigation landmark.
 * @csspart items - The group of destinations.
 * @cssprop --md-nav-rail-container-color - The background.
 * @cssprop [--md-nav-rail-width=80px] - The width.
 * @cssprop [--md-nav-rail-expanded-width=220px] - The width while expanded.
 */
export class MdNavRail extends NavContainer {
  static is = 'md-nav-rail';

  static template = html`
    <nav part="container" aria-label="[[_name]]" on-keydown="_moveFocus($event, 'vertical')">
      <slot name="menu"></slot>
      <slot name="fab"></slot>
      <div class="items" class:stacked="[[!expanded]]" part="items"><slot></slot></div>
      <slot name="footer"></slot>
    </nav>
  `;

  static styles = [stackedItems, sections, navRailStyles];

  /** Widens the rail, and shows each label beside its icon, with any headings and dividers between them. */
  expanded = false;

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
