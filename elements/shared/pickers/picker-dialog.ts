import { closest } from '../../../core/support/dom.js';
import { DraftField } from '../fields/draft-field.js';
import type { TextField } from '../fields/text-field.js';
import { Modal } from '../modal.js';
import type { PopupOptions } from '../popup.js';
import { deferEffects } from './late-effects.js';

/** A phone, upright or on its side, has no room for a calendar beside its field. */
const phone = '(max-width: 599px), (max-height: 479px)';

const tabStops =
  ':is(md-icon-button, md-text-button, button):not([disabled], [tabindex="-1"]), [tabindex="0"]';

/** A field whose pop-up is a dialog that takes the focus: beside the field, or modal on a phone. */
export abstract class PickerDialog<
  Messages extends { open: string } & Record<keyof Messages, string>,
> extends DraftField<
  Messages,
  { toggle: HTMLElementTagNameMap['md-icon-button']; popup: HTMLDialogElement }
> {
  /** The button is always there. Known from the start, it saves drawing the frame twice. */
  protected _hasTrailing = true;
  protected _isShowing = false;
  protected _isModal = false;

  #opener?: HTMLElement;
  #modal?: Modal;

  constructor() {
    super();
    this._input.addEventListener('keydown', (event) => this.#onInputKeydown(event as KeyboardEvent));
    this._input.addEventListener('focus', () => this._leave());
  }

  connectedCallback(): void {
    super.connectedCallback();
    deferEffects(this.$.toggle);
  }

  /** What is chosen, in large type at the top of the modal dialog. */
  protected get _headline(): string {
    return '';
  }

  protected get _popupOptions(): PopupOptions {
    return { gap: 4, mayCoverAnchor: true };
  }

  protected _frameProperties(): ReturnType<TextField['_frameProperties']> {
    return { ...super._frameProperties(), focused: this._focused || this._isShowing };
  }

  protected _syncPopup(): void {
    if (!this.open && !this._isShowing) return;
    if (!this._isShowing) this._isModal = matchMedia(phone).matches;
    if (!this._isModal) return super._syncPopup();
    if (!this._isEditable) this.open = false;
    if (Boolean(this.open) === this._isShowing) return;
    if (!this.open) this.#hideModal();
    else if (this._frame && this.isConnected) this.#showModal();
  }

  protected _onOpen(): void {
    const { popup, toggle } = this.$;
    // The dialog is given its name and listeners only once it is needed.
    if (!this.#opener) popup.addEventListener('keydown', (event) => this.#keepFocusInside(event));
    popup.ariaLabel = this._message('open');
    popup.ariaModal = this._isModal ? 'true' : null;
    this.#opener = this.shadowRoot!.activeElement === this._input ? this._input : toggle;
    this._isShowing = true;
  }

  protected _onOpened(): void {
    this._focusInPopup();
  }

  protected _onClose(): void {
    if (this.$.popup.contains(this.shadowRoot!.activeElement)) this.#opener?.focus({ preventScroll: true });
    this._isShowing = false;
  }

  /** Focuses the pop-up's current choice, and scrolls the pop-up to it, but not the page. */
  protected _focusInPopup(): void {
    const current = this.$.popup.querySelector<HTMLElement>('[data-current]');
    const scroller = closest(current, '.scroller');
    current?.focus({ preventScroll: true });
    if (!current || !scroller) return;
    const [outer, inner] = [scroller.getBoundingClientRect(), current.getBoundingClientRect()];
    scroller.scrollTop += Math.min(0, inner.top - outer.top) || Math.max(0, inner.bottom - outer.bottom);
  }

  /** A press leaves the focus on the current choice. Nothing may scroll, or the click would land elsewhere. */
  protected _holdFocus(): void {
    this.$.popup.querySelector<HTMLElement>('[data-current]')?.focus({ preventScroll: true });
  }

  protected _toggle(): void {
    this._onTextCommit();
    this.open = !this.open;
  }

  protected _choose(value: string): void {
    this.open = false;
    this._commit(value);
  }

  #showModal(): void {
    const { popup } = this.$;
    // What is left of its place beside the field would keep it off the centre.
    popup.removeAttribute('style');
    popup.dataset.side = 'center';
    this.#modal ??= this.#createModal();
    this._onOpen();
    this.#modal.show();
    this._onOpened();
  }

  #hideModal(): void {
    const hadFocus = this.$.popup.contains(this.shadowRoot!.activeElement);
    this._onClose();
    this.#modal!.hide();
    if (hadFocus) this.#opener?.focus({ preventScroll: true });
  }

  #createModal(): Modal {
    // A label round the field would take a click on a cell that has since gone for a click on itself.
    this.$.popup.addEventListener('click', (event) => event.preventDefault());
    return new Modal(this.$.popup, {
      // Tab goes round in the same way as when the dialog is not modal.
      hasGuards: true,
      initialFocus: () => this.$.popup.querySelector<HTMLElement>('[data-current]'),
      onCancel: (reason) => {
        if (reason !== 'escape') this._onLeave();
        this.open = false;
      },
      onLost: () => (this.open = false),
    });
  }

  #keepFocusInside(event: KeyboardEvent): void {
    if (event.key !== 'Tab' || event.defaultPrevented) return;
    event.preventDefault();
    const stops = [...this.$.popup.querySelectorAll<HTMLElement>(tabStops)];
    const index = stops.indexOf(this.shadowRoot!.activeElement as HTMLElement);
    stops.at(event.shiftKey ? Math.max(index, 0) - 1 : (index + 1) % stops.length)?.focus();
  }

  #onInputKeydown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' || event.isComposing || !this._isEditable) return;
    event.preventDefault();
    this._onTextCommit();
    if (this.open) this._focusInPopup();
    else this.open = true;
  }
}
