import { TextField, type InputAttributes } from '../fields/text-field.js';
import type { Invalidity } from '../forms/form-control.js';
import { canonicalLocale, followLang, inheritedLocale } from '../locale.js';
import { PickerDialog } from './picker-dialog.js';
import { pickerStyles } from './picker-styles.js';
import type { Unreadable } from './timestamps.js';

/** A value in its ISO form, which sorts as text, or why the text gives none. */
export type Reading = { value: string } | { message: string };

export interface PickerMessages {
  /** The name of the button, and of the pop-up that it opens. */
  open: string;
  cancel: string;
  required: string;
  tooEarly: string;
  tooLate: string;
  unreadable: string;
  /** These two say why text is unreadable. If `unreadable` is replaced and they are not, it stands for them. */
  unknownWord: string;
  range: string;
}

/** What the date and time pickers share: a locale, limits, and typed text that may be wrong. */
export abstract class PickerField<
  Messages extends PickerMessages & Record<keyof Messages, string>,
> extends PickerDialog<Messages> {
  static styles = [...TextField.styles, pickerStyles];

  /** The earliest valid value, in the form of `value`. */
  min = '';
  /** The latest valid value, in the form of `value`. */
  max = '';
  /** A language tag such as `de-CH`. By default the nearest `lang`, else the browser's language. */
  locale = '';

  protected _inheritedLocale = 'en-US';
  /** The draft is a faulty `value` from the page, and so is not read as if it were typed. */
  protected _refusedValue: string | null = null;

  #stopFollowingLang?: () => void;

  /** Says what a value looks like, in an error for the developer. */
  protected abstract get _valueForm(): string;
  /** Says what typed text looks like, to the user. */
  protected abstract get _hint(): string;
  protected abstract get _unreadableMessage(): string;
  /** A `value`, `min` or `max` in its exact form, if it is one. */
  protected abstract _normalize(value: unknown): string | undefined;
  protected abstract _read(text: string): Reading;

  connectedCallback(): void {
    this._inheritedLocale = inheritedLocale(this);
    this.#stopFollowingLang?.();
    this.#stopFollowingLang = followLang(this, () => {
      this._inheritedLocale = inheritedLocale(this);
      this.#readKeptTextAgain();
    });
    super.connectedCallback();
  }

  disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopFollowingLang?.();
  }

  protected get _locale(): string {
    return canonicalLocale(this.locale) ?? this._inheritedLocale;
  }

  protected get _min(): string | undefined {
    return this._normalize(this.min);
  }

  protected get _max(): string | undefined {
    return this._normalize(this.max);
  }

  protected observerLocale(): void {
    if (this.locale && !canonicalLocale(this.locale)) {
      this._report(
        `locale "${String(this.locale)}" is not a language tag. Give one such as "en-US" or "de".`,
      );
    }
    this.#readKeptTextAgain();
  }

  protected observerMin(): void {
    if (this.min) this._check('min', this.min);
  }

  protected observerMax(): void {
    if (this.max) this._check('max', this.max);
  }

  protected _accept(value: string | number): string | undefined {
    const accepted = this._check('value', value);
    this._refusedValue = accepted ? null : String(value);
    return accepted;
  }

  /** What the box holds now, so that the form never gets a value other than the one shown. */
  protected get _reading(): Reading {
    const [draft, value] = [this._draft, this._valueText];
    if (draft === null) return { value };
    return draft === this._refusedValue ? { message: this._unreadableMessage } : this.#readTyped(draft);
  }

  protected _onTextInput(text: string): void {
    this._refusedValue = null;
    super._onTextInput(text);
  }

  protected _commitText(text: string): void {
    const reading = this.#readTyped(text);
    if ('value' in reading) this._commit(reading.value);
    else this._commit('', text);
  }

  protected _formValue(): string {
    const reading = this._reading;
    return 'value' in reading ? reading.value : '';
  }

  protected _validate(): Invalidity | undefined {
    this._syncInput();
    const reading = this._reading;
    if ('message' in reading) return { flags: { badInput: true }, message: reading.message };
    if (reading.value) return this._checkRange(reading.value);
    return this.required ? { flags: { valueMissing: true }, message: this._message('required') } : undefined;
  }

  protected _checkRange(value: string): Invalidity | undefined {
    const { _min: min, _max: max } = this;
    if (min && value < min) {
      return {
        flags: { rangeUnderflow: true },
        message: this._message('tooEarly', { min: this._quote(min) }),
      };
    }
    if (max && value > max) {
      return { flags: { rangeOverflow: true }, message: this._message('tooLate', { max: this._quote(max) }) };
    }
    return undefined;
  }

  /** A value as it stands in a message. */
  protected _quote(value: string): string {
    return isolate(this._display(value));
  }

  protected _inputAttributes(): InputAttributes {
    const attributes = super._inputAttributes();
    return {
      ...attributes,
      placeholder: this.placeholder || this._hint,
      autocomplete: 'off',
      spellcheck: 'false',
    };
  }

  protected _explainUnreadable({ cause }: Unreadable, values: Record<string, string>): string {
    const replaced: Partial<PickerMessages> = this.messages ?? {};
    if (!cause || (replaced.unreadable && !replaced[cause.name])) return this._message('unreadable', values);
    return this._message(cause.name, 'word' in cause ? { ...values, word: isolate(cause.word) } : values);
  }

  protected _check(name: string, value: unknown): string | undefined {
    const normalized = this._normalize(value);
    if (!normalized) this._report(`cannot read ${name} "${String(value)}". Give ${this._valueForm}.`);
    return normalized;
  }

  #readTyped(text: string): Reading {
    return /^[\s\p{Cf}]*$/u.test(text) ? { value: '' } : this._read(text);
  }

  /** Text that gave no value may give one in another locale, and the form would then submit what the model lacks. */
  #readKeptTextAgain(): void {
    if (this._draft !== null && !this._isTyping && 'value' in this._reading) this._commitText(this._draft);
  }
}

/** Keeps right-to-left text from reordering the sentence round it. */
export function isolate(text: string): string {
  return /[\u0590-\u08ff\u200f]/.test(text) ? `\u2068${text}\u2069` : text;
}
