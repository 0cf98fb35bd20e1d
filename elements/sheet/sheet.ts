import { html, type HtmlLiteral } from '../../core/index.js';
import { focusedElement } from '../../core/support/dom.js';
import '../material-web/md-elevation.js';
import { AriaDelegate } from '../shared/aria-delegate.js';
import { closeIcon, closeMessages, type CloseMessages } from '../shared/close-button.js';
import { isEscapeTaken, topLayer } from '../shared/layers.js';
import { checkMessages } from '../shared/messages.js';
import { Modal, claimDialogSubmit } from '../shared/modal.js';
import {
  autofocusIn,
  hasFocusWithin,
  isWithin,
  keepScrollerReachable,
  tabStopsIn,
} from '../shared/tab-stops.js';

export interface SheetIds {
  dialog: HTMLDialogElement;
  header: HTMLElement;
  content: HTMLElement;
  actions: HTMLSlotElement;
}

/** The template of a sheet, with `top` above its header. */
export function sheetTemplate(top: HtmlLiteral): HtmlLiteral {
  return html`
    <dialog
      id="dialog"
      part="container"
      tabindex="-1"
      class:titled="[[_hasHeadline]]"
      aria-label="[[_aria.ariaLabel]]"
      aria-labelledby="[[_hasHeadline && !_aria.ariaLabel ? 'headline' : null]]"
      on-keydown.escape="_onEscape"
      on-submit="_onSubmit"
    >
      <md-elevation></md-elevation>
      ${top}
      <div id="header" part="header">
        <h2 id="headline" part="headline" hidden="[[!_hasHeadline]]">
          [[headline]]<slot name="headline" on-slotchange="_onSlotChange"></slot>
        </h2>
        <md-icon-button part="close" type="button" aria-label="[[_closeLabel]]" on-click="_cancel()">
          ${closeIcon}
        </md-icon-button>
      </div>
      <div id="content" part="content"><slot></slot></div>
      <slot
        id="actions"
        part="actions"
        name="actions"
        hidden="[[!_hasActions]]"
        on-slotchange="_onSlotChange"
      ></slot>
    </dialog>
  `;
}

/**
 * What the two sheets share. Both kinds of each are one `<dialog>`, so that their content stays as it is when `modal`
 * changes with the width of the window.
 *
 * @slot - The content, which scrolls.
 * @slot headline - The title, instead of `headline`.
 * @slot actions - Buttons at the bottom.
 * @fires {CustomEvent} cancel - The user asks to close it. Cancel the event to keep it open.
 * @csspart container - The surface.
 * @csspart header - The row with the headline and the close button.
 * @csspart headline - The title.
 * @csspart close - The close button.
 * @csspart content - The scrolling area.
 * @csspart actions - The row of actions.
 */
export abstract class Sheet<Ids extends object = object> extends AriaDelegate<SheetIds & Ids> {
  /** Whether it shows. Two-way. */
  open = false;
  /** Dims and blocks the rest of the page while it is open. */
  modal = false;
  /** The title, which also names it for screen readers. */
  headline = '';
  /** Replacements for the English names of its buttons. */
  messages: Partial<CloseMessages> = {};

  protected _hasSlottedHeadline = false;
  protected _hasActions = false;

  #modal: Modal | undefined;
  #opener: HTMLElement | null = null;

  /** Opens it. */
  show(): void {
    this.open = true;
  }

  /** Closes it, with no `cancel` event. */
  close(): void {
    this.open = false;
  }

  override connectedCallback(): void {
    const isFirst = !this.$.dialog;
    super.connectedCallback();
    if (isFirst) this._setUp();
    this.#present();
  }

  /** Called once, when the template has been stamped. */
  protected _setUp(): void {
    keepScrollerReachable(this.$.content);
  }

  protected get _defaultMessages(): CloseMessages {
    return closeMessages;
  }

  protected get _closeLabel(): string {
    return this.messages?.close || closeMessages.close;
  }

  protected get _hasHeadline(): boolean {
    return !!this.headline || this._hasSlottedHeadline;
  }

  protected observerOpen(wasOpen: boolean | undefined): void {
    const { dialog } = this.$;
    const hadFocus = hasFocusWithin(dialog);
    if (this.open && !hadFocus) this.#opener = focusedElement();
    this.#present();
    if (this.open) {
      if (!this.modal && wasOpen !== undefined) autofocusIn(dialog)?.focus({ preventScroll: true });
    } else {
      if (hadFocus) this.#opener?.focus({ preventScroll: true });
      this.#opener = null;
    }
  }

  protected observerModal(): void {
    const focused = hasFocusWithin(this.$.dialog) ? focusedElement() : null;
    this.#present();
    focused?.focus({ preventScroll: true });
  }

  protected observerMessages(): void {
    checkMessages(this, this.messages, this._defaultMessages);
  }

  protected _cancel(): void {
    if (this.emit('cancel', undefined, { bubbles: false, composed: false, cancelable: true })) this.close();
  }

  /** A standard sheet is part of the page, so it takes Escape only from its own content. */
  protected _onEscape(event: KeyboardEvent): void {
    const isUnderPopup = topLayer() && !isWithin(this, topLayer()!.surface);
    if (this.modal || !this.open || isUnderPopup || isEscapeTaken(event, this.$.dialog)) return;
    event.preventDefault();
    this._cancel();
  }

  protected _onSubmit(event: SubmitEvent): void {
    if (claimDialogSubmit(event, this.$.dialog)) this.close();
  }

  protected _onSlotChange(event: Event): void {
    const slot = event.currentTarget as HTMLSlotElement;
    const isFilled = slot.assignedElements({ flatten: true }).length > 0;
    if (slot.name === 'actions') this._hasActions = isFilled;
    else this._hasSlottedHeadline = isFilled;
  }

  #present(): void {
    const { dialog, content, actions } = this.$;
    if (this.open && this.modal) {
      this.#modal ??= new Modal(dialog, {
        initialFocus: () => tabStopsIn(content)[0] ?? tabStopsIn(actions)[0],
        onCancel: () => this._cancel(),
        onLost: () => this.close(),
      });
      if (!this.#modal.isOpen) dialog.removeAttribute('open');
      this.#modal.show();
    } else {
      this.#modal?.hide();
      // Unlike `show()`, this leaves the focus where it is.
      dialog.toggleAttribute('open', !!this.open);
    }
  }
}
