import { define, html } from '../../core/index.js';
import { AriaDelegate } from '../shared/aria-delegate.js';
import { checkKeyword } from '../shared/keywords.js';
import { nearestLang } from '../shared/locale.js';
import { hueOf, initialsOf } from './initials.js';
import { avatarStyles } from './styles.js';

/**
 * Stands for a person or a group: a picture, else the initials, else an icon.
 *
 * @slot - An icon to show in place of the initials.
 * @csspart container - The coloured shape.
 * @csspart image - The picture.
 * @cssprop [--md-avatar-size=40px] - The width and height. The initials and the icon scale with it.
 * @cssprop --md-avatar-container-color - The background.
 * @cssprop --md-avatar-container-shape - The corner radius.
 * @cssprop --md-avatar-label-color - The colour of the initials and the icon.
 */
export class MdAvatar extends AriaDelegate {
  static is = 'md-avatar';

  static template = html`
    <div
      part="container"
      class:pictured="[[_hasPicture]]"
      role="[[_label ? 'img' : null]]"
      aria-label="[[_label || null]]"
      aria-hidden="[[_label ? null : 'true']]"
      style:--_hue="[[_hue]]"
    >
      <slot>
        <span hidden="[[!_initials]]">[[_initials]]</span>
        <svg class:unused="[[_initials]]" viewBox="0 0 24 24">
          <circle cx="12" cy="8" r="4" />
          <path d="M4 20v-1c0-3 4-5 8-5s8 2 8 5v1z" />
        </svg>
      </slot>
      <img
        part="image"
        alt=""
        loading="lazy"
        src="[[src || null]]"
        on-load="_showPicture"
        on-error="_hidePicture"
      />
    </div>
  `;

  static styles = avatarStyles;

  /** Whom it stands for. It gives the initials and the accessible name. */
  name = '';

  /** The URL of a picture. The initials show until it has loaded, and if it fails. */
  src = '';

  /** Text to show in place of the name's initials, such as `+3`. */
  initials = '';

  /** The outline. */
  shape: 'circle' | 'square' = 'circle';

  /** Takes the colour from the name, so that people in a list can be told apart. */
  colorful = false;

  _hasPicture = false;

  get _label(): string {
    return this._aria.ariaLabel || String(this.name ?? '').trim() || this.initials;
  }

  get _initials(): string {
    return this.initials || initialsOf(String(this.name ?? ''), nearestLang(this));
  }

  get _hue(): number | null {
    return this.colorful ? hueOf(String(this.name || this.initials || '')) : null;
  }

  protected observerShape(): void {
    checkKeyword(this, 'shape', this.shape, ['circle', 'square']);
  }

  /** A browser keeps the old picture up while the next one loads, which would show the wrong person. */
  protected observerSrc(): void {
    this._hidePicture();
  }

  _showPicture(): void {
    this._hasPicture = !!this.src;
  }

  _hidePicture(): void {
    this._hasPicture = false;
  }
}
define(MdAvatar);

declare global {
  interface HTMLElementTagNameMap {
    'md-avatar': MdAvatar;
  }
}
