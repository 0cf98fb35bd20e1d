import { define, html } from '../../core/index.js';
import '../material-web/md-elevation.js';
import '../material-web/md-focus-ring.js';
import '../material-web/md-menu.js';
import type { MdMenu } from '../material-web/md-menu.js';
import '../material-web/md-ripple.js';
import { AriaDelegate } from '../shared/aria-delegate.js';
import { closeIcon } from '../shared/close-button.js';
import { checkKeyword } from '../shared/keywords.js';
import { aimMenu, clickChosenItem, leaveByTab, type CloseMenuEvent } from '../shared/menu-button.js';
import { fabMenuStyles } from './styles.js';

/**
 * A floating action button that opens a few related actions. Place it as you would an `md-fab`.
 *
 * @slot - The actions, as `md-menu-item`s. Each fires `click` for the keyboard too.
 * @slot icon - The button's icon while it is closed. By default that is a plus.
 * @csspart button - The floating action button.
 */
export class MdFabMenu extends AriaDelegate<{ button: HTMLButtonElement; menu: MdMenu }> {
  static is = 'md-fab-menu';
  static shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static template = html`
    <button
      id="button"
      part="button"
      aria-label="[[_name]]"
      aria-haspopup="menu"
      aria-expanded="[[!!open]]"
      aria-controls="menu"
      on-click="_onButton"
      on-keydown="_onButton"
    >
      <md-elevation></md-elevation>
      <md-focus-ring></md-focus-ring>
      <md-ripple></md-ripple>
      <slot name="icon" aria-hidden="true"><span class="plus">${closeIcon}</span></slot>
      <span class="cross">${closeIcon}</span>
    </button>
    <md-menu
      id="menu"
      anchor="button"
      positioning="popover"
      quick
      y-offset="4"
      aria-label="[[_name]]"
      open="{{open}}"
      anchor-corner="[[_corner('start', 'end')]]"
      menu-corner="[[_corner('end', 'start')]]"
      on-close-menu="_onCloseMenu"
      on-keydown="_onMenuKey"
    >
      <slot></slot>
    </md-menu>
  `;

  static styles = fabMenuStyles;

  /** Whether the actions show. Two-way. */
  open = false;
  /** The name of the button and its menu, for screen readers. */
  label = 'Actions';
  /** The colours. */
  variant: 'primary' | 'secondary' | 'tertiary' = 'primary';
  /** Where the actions go: above or below the button, in line with its end or its start. */
  placement: 'top-end' | 'top-start' | 'bottom-end' | 'bottom-start' = 'top-end';

  protected get _name(): string {
    return this._aria.ariaLabel || this.label;
  }

  protected _corner(whenAbove: string, whenBelow: string): string {
    const placement = String(this.placement);
    return `${placement.startsWith('bottom') ? whenBelow : whenAbove}-${placement.endsWith('start') ? 'start' : 'end'}`;
  }

  protected observerVariant(): void {
    checkKeyword(this, 'variant', this.variant, ['primary', 'secondary', 'tertiary']);
  }

  protected observerPlacement(): void {
    checkKeyword(this, 'placement', this.placement, ['top-end', 'top-start', 'bottom-end', 'bottom-start']);
  }

  protected _onButton(event: Event): void {
    if (aimMenu(this.$.menu, event)) this.open = true;
    if (event.type !== 'click') return;
    // The menu gives the focus back to where it found it, and a click in Safari focuses no button.
    this.$.button.focus();
    this.open = !this.open;
  }

  protected _onCloseMenu(event: Event): void {
    clickChosenItem(event as CloseMenuEvent);
  }

  protected _onMenuKey(event: KeyboardEvent): void {
    leaveByTab(event, this.$.menu, this.$.button);
  }
}
define(MdFabMenu);

declare global {
  interface HTMLElementTagNameMap {
    'md-fab-menu': MdFabMenu;
  }
}
