import { checkMessages, fillIn, reportMistake } from '../messages.js';
import { Popup, type PopupOptions } from '../popup.js';
import { TextField } from './text-field.js';

/** A field with a pop-up, which is `#popup` in its template, and with texts that the page can replace. */
export abstract class PopupField<
  Messages extends Record<keyof Messages, string>,
  Ids extends Record<string, Element> = Record<never, Element>,
> extends TextField<Ids & { popup: HTMLElement }> {
  /** Whether the pop-up shows. */
  open = false;
  /** Replacements for any of the English texts, by name. */
  messages: Partial<Messages> = {};

  #popup?: Popup;

  constructor() {
    super();
    this.addEventListener('focusout', ({ relatedTarget }) => {
      if (relatedTarget && relatedTarget !== this) this._leave();
    });
  }

  protected abstract get _defaultMessages(): Messages;
  protected abstract get _popupOptions(): PopupOptions;
  /** Called just before the pop-up shows. */
  protected abstract _onOpen(): void;
  /** Called just before it hides. */
  protected abstract _onClose(): void;

  /** Called once it shows. */
  protected _onOpened(): void {}

  /** Called when the user turns to something else while it shows, without cancelling. */
  protected _onLeave(): void {}

  /** Opens the pop-up, unless the field is disabled or read-only. */
  showPicker(): void {
    this.open = this._isEditable;
  }

  connectedCallback(): void {
    super.connectedCallback();
    this._syncPopup();
  }

  disconnectedCallback(): void {
    super.disconnectedCallback();
    this.open = false;
  }

  /** @internal */
  formResetCallback(): void {
    this.open = false;
    super.formResetCallback();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    super.formDisabledCallback(disabled);
    this._syncPopup();
  }

  protected async getUpdateComplete(): Promise<boolean> {
    await this._frame?.updateComplete;
    await this.#popup?.placed;
    return super.getUpdateComplete();
  }

  protected _leave(): void {
    if (this.#popup?.isOpen) this._onLeave();
    this.open = false;
  }

  /** A press on the pop-up or its button must not take the focus from the input. */
  protected _keepFocus(): void {
    if (this._isEditable) this.focus({ preventScroll: true });
  }

  protected _togglePopup(): void {
    this.open = !this.open;
  }

  /** The box cannot be written to until a composition ends, which only losing the focus does. */
  protected _endComposition(): void {
    if (!this._isComposing) return;
    this._input.blur();
    this.focus();
  }

  protected get _isEditable(): boolean {
    return !this._isDisabled && !this.readonly;
  }

  protected observerOpen(): void {
    this._syncPopup();
  }

  protected observerReadonly(): void {
    this._syncPopup();
  }

  protected observerMessages(): void {
    checkMessages(this, this.messages, this._defaultMessages);
  }

  /** A text by name, with each `{placeholder}` filled in. */
  protected _message(name: keyof Messages, values: Record<string, string> = {}): string {
    return fillIn(this.messages?.[name] || this._defaultMessages[name], values);
  }

  protected _report(message: string): void {
    reportMistake(this, message);
  }

  protected _syncPopup(): void {
    if (this.open && !this._isEditable) this.open = false;
    const frame = this._frame;
    if (!frame || Boolean(this.open) === (this.#popup?.isOpen ?? false)) return;
    if (!this.open) {
      this._onClose();
      this.#popup!.hide();
    } else if (!frame.hasUpdated) {
      void frame.updateComplete.then(() => this._syncPopup());
    } else if (this.isConnected) {
      this.#popup ??= this.#createPopup();
      this._onOpen();
      this.#popup.show(frame);
      this._onOpened();
    }
  }

  #createPopup(): Popup {
    // A label round the field would take a click on a row that has since gone for a click on itself.
    this.$.popup.addEventListener('click', (event) => event.preventDefault());
    return new Popup(this.$.popup, {
      sparesDialog: true,
      ...this._popupOptions,
      // The pop-up covers the supporting text, as a select's menu does.
      anchorRect: () =>
        this._frame!.hasUpdated ? this._frame!.getSurfacePositionClientRect() : this.getBoundingClientRect(),
      onDismiss: (reason) => {
        if (reason !== 'escape') this._onLeave();
        this._onClose();
        this.open = false;
      },
    });
  }
}
