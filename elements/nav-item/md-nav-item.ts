import { define, html } from '../../core/index.js';
import { AriaDelegate } from '../shared/aria-delegate.js';
import '../material-web/md-badge.js';
import '../material-web/md-focus-ring.js';
import '../material-web/md-icon.js';
import '../material-web/md-ripple.js';
import { navItemStyles } from './styles.js';
import { pressByKey } from '../shared/pressable.js';

const LARGEST_COUNT = 999;

/**
 * A destination in a navigation bar, rail or drawer. With `href` it is a real link, without it a button.
 *
 * @slot - The label, when `label` is not set.
 * @slot icon - An icon of your own, in place of `icon`.
 * @csspart link - The link.
 * @csspart indicator - The shape that marks the active destination.
 * @csspart icon - The icon's container.
 * @csspart label - The label.
 * @csspart badge - The badge: on the icon in a bar or rail, after the label in a drawer.
 * @cssprop --md-nav-item-color - The colour of icon and label.
 * @cssprop --md-nav-item-active-color - Their colour while active.
 * @cssprop --md-nav-item-indicator-color - The colour of the active indicator.
 * @cssprop --md-nav-item-indicator-shape - Its corner radius.
 */
export class MdNavItem extends AriaDelegate<{ link: HTMLAnchorElement }> {
  static is = 'md-nav-item';

  static shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static properties = {
    // A bare attribute asks for a dot, whereas an empty string from a binding means that there is nothing to show.
    badge: {
      converter: {
        fromAttribute: (text: string | null): unknown => (text === '' ? true : (text ?? undefined)),
        toAttribute: (value: unknown): unknown => (value === true ? '' : value || null),
      },
    },
    _ariaCurrent: { attribute: 'aria-current', reflect: false },
  };

  // The icon's name is in a span: as bare text, Chromium reads it as part of the link despite aria-hidden.
  static template = html`
    <a
      id="link"
      part="link"
      class:active="[[_current]]"
      href="[[disabled ? null : href || null]]"
      target="[[target || null]]"
      role="[[_role]]"
      tabindex="[[disabled ? null : 0]]"
      aria-current="[[_current]]"
      aria-disabled="[[disabled || null]]"
      aria-label="[[_aria.ariaLabel]]"
      aria-haspopup="[[_aria.ariaHasPopup]]"
      aria-expanded="[[_aria.ariaExpanded]]"
      on-keydown="_pressByKey"
      on-keyup="_pressByKey"
    >
      <span class="indicator" part="indicator">
        <md-ripple for="link" disabled="[[disabled]]"></md-ripple>
        <md-focus-ring for="link"></md-focus-ring>
      </span>
      <span class="icon" part="icon" aria-hidden="true">
        <slot name="icon"
          ><md-icon translate="no" hidden="[[!icon]]"><span>[[icon]]</span></md-icon></slot
        >
        <md-badge part="badge" hidden="[[!_hasBadge]]" value="[[_badgeText]]"></md-badge>
      </span>
      <span class="label" part="label">[[label]]<slot hidden="[[label]]"></slot></span>
      <span class="count" part="badge" class:dot="[[!_badgeText]]" hidden="[[!_hasBadge]]" aria-hidden="true"
        ><bdi>[[_badgeText]]</bdi></span
      >
      <span class="spoken">[[_hasBadge ? badgeLabel || _badgeText || 'New' : '']]</span>
    </a>
  `;

  static styles = navItemStyles;

  /** Where the link leads. */
  href = '';

  /** Where the link opens, as on `<a>`. */
  target = '';

  /** The name of a Material Symbol, which is filled while the item is active. */
  icon = '';

  /** The label. Without it, the element's content is the label. */
  label = '';

  /** Marks the current destination. `aria-current` on the element does the same. */
  active = false;

  /** A count or a short text; `true`, or the bare attribute, for a dot. Zero shows nothing, and counts stop at 999+. */
  badge: string | number | boolean | undefined = undefined;

  /** What a screen reader says for the badge, such as "3 unread". By default its text, or "New" for a dot. */
  badgeLabel = '';

  /** Makes the destination unavailable. */
  disabled = false;

  _ariaCurrent = '';

  constructor() {
    super();
    this.addEventListener(
      'click',
      (event) => {
        if (this.disabled) event.stopImmediatePropagation();
      },
      { capture: true },
    );
  }

  get _current(): string | null {
    if (this._ariaCurrent && this._ariaCurrent !== 'false') return this._ariaCurrent;
    return this.active ? 'page' : null;
  }

  get _role(): string | null {
    if (!this.href) return 'button';
    return this.disabled ? 'link' : null;
  }

  get _hasBadge(): boolean {
    return !!this.badge && this.badge !== '0' && this.badge !== 'false';
  }

  get _badgeText(): string {
    const text = String(this.badge);
    if (!this._hasBadge || text === 'true') return '';
    return Number(text) > LARGEST_COUNT ? `${LARGEST_COUNT}+` : text;
  }

  /** Follows the link, as a click on it would. */
  override click(): void {
    if (this.$.link) this.$.link.click();
    else super.click();
  }

  _pressByKey(event: KeyboardEvent): void {
    pressByKey(event);
  }
}
define(MdNavItem);

declare global {
  interface HTMLElementTagNameMap {
    'md-nav-item': MdNavItem;
  }
}
