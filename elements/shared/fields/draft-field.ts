import type { PropertyDeclarations } from '@lit/reactive-element';
import { batch } from '../../../core/index.js';
import { PopupField } from './popup-field.js';

export type FieldValue = string | number | boolean | bigint | null | undefined;

/** A text field whose text is not its value: what the user types is a draft until it is committed. */
export abstract class DraftField<
  Messages extends Record<keyof Messages, string>,
  Ids extends Record<string, Element> = Record<never, Element>,
> extends PopupField<Messages, Ids> {
  static properties: PropertyDeclarations = {
    value: { reflect: false, converter: (text: string | null): string => text ?? '' },
  };

  /** Text that stands in place of the value's: being typed, or kept because it gave no value. */
  protected _draft: string | null = null;
  protected _isTyping = false;

  #value: FieldValue = '';
  /** The value as the page last knew it, by its own write or by a `change` event. */
  #settled: FieldValue = '';
  #isOwnWrite = false;
  #expectsEcho = false;

  constructor() {
    super();
    // No `change` comes for text that ends as it began.
    this._input.addEventListener('blur', () => this._onTextCommit());
  }

  /** The text that shows a value. */
  protected abstract _display(value: string): string;
  /** Turns the finished draft into a value, with `_commit`. */
  protected abstract _commitText(text: string): void;

  /** What a value from the page becomes. Undefined refuses it. */
  protected _accept(value: NonNullable<FieldValue>): FieldValue {
    return value;
  }

  /** An accessor, as on a native input: writing even the same value drops text that gave none. */
  get value(): string {
    return this.#value as string;
  }

  set value(value: FieldValue) {
    if (this.#isOwnWrite) {
      this.#isOwnWrite = false;
      this.#value = value;
      return;
    }
    // Frameworks write back what they were told, which must not cost the user's text.
    if (value === this.#value && (this._isTyping || this.#expectsEcho)) return;
    const isEmpty = value == null || value === '';
    const accepted = isEmpty ? value : this._accept(value);
    const isRefused = !isEmpty && accepted === undefined;
    this.#settled = this.#value = isRefused ? '' : accepted;
    batch(() => {
      this._isTyping = false;
      this._draft = isRefused ? String(value) : null;
      if (isRefused) this._reportsErrors = true;
    });
  }

  protected get _valueText(): string {
    return String(this.value ?? '');
  }

  protected get _text(): string {
    const value = this._valueText;
    return this._draft ?? (value && this._display(value));
  }

  protected _onTextInput(text: string): void {
    batch(() => {
      this._draft = text;
      this._isTyping = true;
      // Half-typed text is not yet wrong.
      this._reportsErrors = false;
    });
  }

  protected _onTextCommit(): void {
    if (this._isTyping) this._commitText(this._draft!);
  }

  /** The text stays as it was typed, since a form that submits itself on each edit must not disturb the user. */
  protected _catchUp(): Promise<boolean> | undefined {
    const value = this._isTyping ? this._draftValue : this._valueText;
    if (String(value ?? '') !== this._valueText) this._writeValue(value);
    return undefined;
  }

  /** The value that the draft would give. */
  protected get _draftValue(): FieldValue {
    const value = this._formValue();
    return typeof value === 'string' ? value : this.#value;
  }

  /** Sets the value for the user, leaving the draft alone. */
  protected _writeValue(value: FieldValue): void {
    if (String(value ?? '') === this._valueText && (value === '' || value === this.#value)) return;
    this.#isOwnWrite = this.#expectsEcho = true;
    setTimeout(() => (this.#expectsEcho = false));
    this.value = value;
  }

  /** Ends the user's edit with this value. `keptText` stays in the box. */
  protected _commit(value: FieldValue, keptText: string | null = null): void {
    const before = this.#settled;
    const beforeCommit = this._valueText;
    batch(() => {
      this._isTyping = false;
      this._draft = keptText;
      this._reportsErrors = true;
      this._writeValue(value);
    });
    // An observer may have refused it by now.
    this.#settled = this.#value;
    if (this._valueText !== beforeCommit) this._emitNative('input');
    if (this._valueText !== String(before ?? '')) this._emitNative('change');
  }

  protected _reset(): void {
    this._restore(this.getAttribute('value') ?? '');
  }

  protected _restore(state: string): void {
    this._isTyping = this.#expectsEcho = false;
    this.value = state;
  }
}
