import { GolymerElement, css, define, html } from 'golymer';
import 'golymer/elements/md-icon.js';

const letters = new Intl.Segmenter();

/** A person's initials, on a colour that follows from the name. */
export class ContactAvatar extends GolymerElement {
  static is = 'contact-avatar';

  static template = html`
    <div aria-hidden="true" style:--hue="[[_hue]]">
      [[_initials]]
      <md-icon style:display="[[_initials ? 'none' : null]]">person</md-icon>
    </div>
  `;

  static styles = css`
    :host {
      --size: var(--avatar-size, 40px);
      flex: none;
    }
    div {
      --md-icon-size: calc(var(--size) / 2);
      display: grid;
      place-items: center;
      width: var(--size);
      height: var(--size);
      border-radius: 50%;
      background: light-dark(oklch(0.9 0.06 var(--hue)), oklch(0.4 0.07 var(--hue)));
      color: light-dark(oklch(0.35 0.08 var(--hue)), oklch(0.93 0.04 var(--hue)));
      font-size: calc(var(--size) * 0.36);
      font-weight: 500;
      user-select: none;
    }
  `;

  name = '';

  get _initials(): string {
    const words = this.name.match(/\S+/g) ?? [];
    const firstAndLast = words.filter((_word, index) => index === 0 || index === words.length - 1);
    return firstAndLast.map((word) => letters.segment(word).containing(0)!.segment.toUpperCase()).join('');
  }

  get _hue(): number {
    return [...this._initials].reduce((hue, letter) => (hue + letter.codePointAt(0)! * 67) % 360, 260);
  }
}
define(ContactAvatar);
