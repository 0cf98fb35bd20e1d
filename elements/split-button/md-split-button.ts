import { GolymerElement, css, define, html } from '../../core/index.js';
import { MdButton, type ButtonSize } from '../button/md-button.js';
import { MdMenu } from '../material-web/md-menu.js';
import { checkKeyword } from '../shared/keywords.js';
import { aimMenu, clickChosenItem, leaveByTab, type CloseMenuEvent } from '../shared/menu-button.js';
import { checkMessages, reportMistake } from '../shared/messages.js';
import { duration, easing } from '../shared/tokens.js';

export interface SplitButtonMessages {
  /** The name of the button that opens the menu. */
  more: string;
}

const defaultMessages: SplitButtonMessages = { more: 'More options' };

/**
 * A button for the usual action, joined to one that opens a menu of related actions.
 *
 * @slot - An `md-button` for the usual action, and an `md-menu`.
 * @csspart trigger - The `md-button` that opens the menu.
 */
export class MdSplitButton extends GolymerElement<{ slot: HTMLSlotElement; trigger: MdButton }> {
  static is = 'md-split-button';

  static template = html`
    <slot
      id="slot"
      on-slotchange="_adoptChildren"
      on-close-menu="_onCloseMenu"
      on-keydown="_onMenuKey"
    ></slot>
    <md-button
      id="trigger"
      part="trigger"
      type="button"
      data-joined
      variant="[[variant]]"
      size="[[size]]"
      disabled="[[disabled]]"
      aria-label="[[_moreLabel]]"
      aria-haspopup="menu"
      aria-expanded="[[!!open]]"
      on-click="_onTrigger"
      on-keydown="_onTrigger"
    >
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d="m7 9.5 5 5 5-5" /></svg>
    </md-button>
  `;

  static styles = css`
    :host {
      --_inner-corner: 4px;
      --_arrow-size: 22px;
      --_arrow-space: 13px;
      display: inline-flex;
      max-width: 100%;
      vertical-align: top;
    }
    :host([hidden]) {
      display: none;
    }
    :host([size='m']) {
      --_arrow-size: 26px;
      --_arrow-space: 15px;
    }
    :host([size='l']) {
      --_inner-corner: 8px;
      --_arrow-size: 38px;
      --_arrow-space: 29px;
    }
    :host([size='xl']) {
      --_inner-corner: 12px;
      --_arrow-size: 50px;
      --_arrow-space: min(43px, 6vw);
    }
    ::slotted(md-button) {
      --_end-corner: var(--_inner-corner);
      flex: 1 1 auto;
      min-width: 0;
    }
    ::slotted(md-button:focus-within) {
      z-index: 1;
    }
    #trigger {
      flex: none;
      margin-inline-start: 2px;
    }
    :host(:not([open])) #trigger {
      --_start-corner: var(--_inner-corner);
    }
    /* Material Web keeps a button 64px wide, less these two spaces. */
    #trigger::part(button) {
      --_leading-space: 32px;
      --_trailing-space: 32px;
      padding: 0 var(--_arrow-space);
    }
    svg {
      display: block;
      width: var(--_arrow-size);
      fill: none;
      stroke: currentColor;
      stroke-width: 2;
    }
    :host([open]) svg {
      rotate: 180deg;
    }
    @media (prefers-reduced-motion: no-preference) {
      svg {
        transition: rotate ${duration('short4')} ${easing('standard')};
      }
    }
  `;

  /** The style of both buttons. */
  variant: 'filled' | 'tonal' | 'outlined' | 'elevated' = 'filled';
  /** The size of both buttons. */
  size: ButtonSize = 's';
  /** Turns both buttons off. For the usual action alone, disable its own button. */
  disabled = false;
  /** Whether the menu shows. Two-way. */
  open = false;
  /** A replacement for the English name of the menu's button. */
  messages: Partial<SplitButtonMessages> = {};

  #button: MdButton | undefined;
  #menu: MdMenu | undefined;

  protected get _moreLabel(): string {
    return this.messages?.more || defaultMessages.more;
  }

  protected observerVariant(): void {
    checkKeyword(this, 'variant', this.variant, ['filled', 'tonal', 'outlined', 'elevated']);
    this.#dressButton();
  }

  protected observerSize(): void {
    this.#dressButton();
  }

  protected observerDisabled(): void {
    if (this.#button) this.#button.disabled = this.disabled;
    if (this.disabled) this.open = false;
  }

  protected observerOpen(): void {
    if (this.open) this.#menu?.show();
    else this.#menu?.close();
  }

  protected observerMessages(): void {
    checkMessages(this, this.messages, defaultMessages);
  }

  protected _adoptChildren(): void {
    const children = this.$.slot.assignedElements({ flatten: true });
    this.#button = children.find((child) => child instanceof MdButton);
    this.#dressButton();
    if (this.#button && this.disabled) this.#button.disabled = true;

    const menu = children.find((child) => child instanceof MdMenu);
    if (menu === this.#menu) return;
    this.#menu = menu;
    if (!menu) return void (this.open = false);
    Object.assign(menu, { anchorElement: this.$.trigger, positioning: 'popover', open: this.open });
    Object.assign(menu, { anchorCorner: 'end-end', menuCorner: 'start-end', yOffset: 4 });
    if (!menu.ariaLabel) menu.ariaLabel = this._moreLabel;
    menu.addController({ hostUpdated: () => menu === this.#menu && (this.open = menu.open) });
  }

  protected _onTrigger(event: Event): void {
    if (!this.#menu) {
      if (event.type === 'click')
        reportMistake(this, 'it has no menu. Put an <md-menu> after its <md-button>.');
      return;
    }
    if (aimMenu(this.#menu, event)) this.open = true;
    if (event.type !== 'click') return;
    // A listener on the whole element would take it for the usual action.
    event.stopPropagation();
    this.$.trigger.focus();
    this.open = !this.open;
  }

  protected _onCloseMenu(event: Event): void {
    clickChosenItem(event as CloseMenuEvent);
  }

  protected _onMenuKey(event: KeyboardEvent): void {
    if (this.#menu) leaveByTab(event, this.#menu, this.$.trigger);
  }

  #dressButton(): void {
    if (!this.#button) return;
    Object.assign(this.#button, { variant: this.variant, size: this.size });
    this.#button.toggleAttribute('data-joined', true);
  }
}
define(MdSplitButton);

declare global {
  interface HTMLElementTagNameMap {
    'md-split-button': MdSplitButton;
  }
}
