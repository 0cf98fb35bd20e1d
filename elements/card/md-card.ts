import { define, html } from '../../core/index.js';
import { AriaDelegate } from '../shared/aria-delegate.js';
import '../material-web/md-elevation.js';
import '../material-web/md-focus-ring.js';
import '../material-web/md-ripple.js';
import { cardStyles } from './styles.js';
import { checkKeyword } from '../shared/keywords.js';
import { pressByKey } from '../shared/pressable.js';

/**
 * A surface for content and actions on one subject. With `href` the whole card is a link, and with `clickable` a button.
 *
 * @slot - The content.
 * @slot media - An image at the top, from edge to edge.
 * @slot headline - The title: use a heading element.
 * @slot subhead - A line under the title.
 * @slot actions - Buttons at the bottom. They stay separate from the card's own link.
 * @csspart body - All but the actions: the link or button, if the card is one.
 * @csspart content - The container of the default slot.
 * @csspart actions - The row of actions.
 * @cssprop --md-card-container-color - The background.
 * @cssprop --md-card-container-shape - The corner radius.
 * @cssprop --md-card-outline-color - The colour of an outlined card's edge.
 * @cssprop --md-card-elevation - The level of the shadow at rest, from 0 to 5.
 * @cssprop [--md-card-padding=16px] - The padding, as one length.
 */
export class MdCard extends AriaDelegate<{ body: HTMLAnchorElement }> {
  static is = 'md-card';

  static template = html`
    <a
      id="body"
      part="body"
      class:interactive="[[_isInteractive]]"
      href="[[disabled ? null : href || null]]"
      target="[[href && target || null]]"
      role="[[_role]]"
      tabindex="[[_isInteractive ? 0 : null]]"
      aria-disabled="[[disabled || null]]"
      aria-label="[[_aria.ariaLabel]]"
      aria-haspopup="[[_aria.ariaHasPopup]]"
      aria-expanded="[[_aria.ariaExpanded]]"
      on-click="_stopIfDisabled"
      on-keydown="_pressByKey"
      on-keyup="_pressByKey"
    >
      <slot name="media"></slot>
      <slot name="headline"></slot>
      <slot name="subhead"></slot>
      <slot class="content" part="content"></slot>
    </a>
    <slot class="actions" part="actions" name="actions"></slot>
    <md-elevation></md-elevation>
    <div class="outline"></div>
    <md-ripple for="body" disabled="[[!_isInteractive]]"></md-ripple>
    <md-focus-ring for="body"></md-focus-ring>
  `;

  static styles = cardStyles;

  /** How the card stands out from the page. */
  variant: 'elevated' | 'filled' | 'outlined' = 'elevated';

  /** Makes the whole card a link. */
  href = '';

  /** Where the link opens, as on `<a>`. */
  target = '';

  /** Makes the whole card a button: listen for `click`. */
  clickable = false;

  /** Dims the card and turns its link or button off. Its actions have their own `disabled`. */
  disabled = false;

  get _isInteractive(): boolean {
    return !this.disabled && (this.clickable || !!this.href);
  }

  get _role(): string | null {
    if (this.href) return this.disabled ? 'link' : null;
    if (this.clickable) return 'button';
    return this._aria.ariaLabel ? 'group' : null;
  }

  /** Focuses the card's link or button. */
  override focus(options?: FocusOptions): void {
    if (this._isInteractive) this.$.body?.focus(options);
    else super.focus(options);
  }

  /** Acts as a click on the card would. */
  override click(): void {
    if (this.$.body) this.$.body.click();
    else super.click();
  }

  protected observerVariant(): void {
    checkKeyword(this, 'variant', this.variant, ['elevated', 'filled', 'outlined']);
  }

  _stopIfDisabled(event: Event): void {
    if (this.disabled) event.stopPropagation();
  }

  _pressByKey(event: KeyboardEvent): void {
    pressByKey(event);
  }
}
define(MdCard);

declare global {
  interface HTMLElementTagNameMap {
    'md-card': MdCard;
  }
}
