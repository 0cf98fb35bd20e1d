import { controlRule, define, registerControl } from '../../core/index.js';
import { checkKeyword } from '../shared/keywords.js';
import { RESYNC, resync } from '../shared/forms/resync.js';
import { TextField, textFieldTemplate, type InputAttributes } from '../shared/fields/text-field.js';

/** Other native types, such as `hidden` and `checkbox`, would copy the value to an attribute. */
const types = [
  'text',
  'password',
  'email',
  'number',
  'search',
  'tel',
  'url',
  'date',
  'time',
  'datetime-local',
  'month',
  'week',
  'textarea',
] as const;

export type InputType = (typeof types)[number];

/** The text that each bound input last took from its model, or gave to it. */
const boundTexts = new WeakMap<MdInput, string>();

/**
 * A text field with a floating label, validation and supporting text.
 *
 * @slot leading-icon - An icon or icon button before the text.
 * @slot trailing-icon - An icon or icon button after the text.
 * @fires {InputEvent} input - The user changed the text.
 * @fires {Event} change - The user finished an edit, by Enter or by leaving the field.
 * @csspart field - The box with its label and supporting text.
 * @csspart input - The native input.
 * @csspart prefix - The prefix text.
 * @csspart suffix - The suffix text.
 * @cssprop --md-filled-field-container-color - The fill of the filled variant.
 * @cssprop --md-filled-field-container-shape - The corners of the filled variant.
 * @cssprop --md-outlined-field-outline-color - The outline of the outlined variant.
 * @cssprop --md-outlined-field-container-shape - The corners of the outlined variant.
 */
export class MdInput extends TextField {
  static is = 'md-input';
  static template = textFieldTemplate();
  static properties = {
    value: { reflect: false, converter: (text: string | null): string => text ?? '' },
    minLength: { type: Number, attribute: 'minlength' },
    maxLength: { type: Number, attribute: 'maxlength' },
    inputMode: { attribute: 'inputmode' },
  };

  /** A native input type that takes text, or `textarea`. */
  type: InputType = 'text';
  /** The least number, date or time. */
  min = '';
  /** The greatest number, date or time. */
  max = '';
  /** The step of a number, date or time, or `any`. */
  step = '';
  /** A regular expression that the whole text must match. */
  pattern = '';
  /** The fewest characters that the user may enter. */
  minLength: number | null = null;
  /** The most characters that the user can enter. It also shows a counter. */
  maxLength: number | null = null;
  /** What the browser may fill in, as on a native input. */
  autocomplete = '';
  /** The kind of on-screen keyboard, as on a native input. */
  inputMode = '';
  /** The lines that a `textarea` shows. */
  rows = 2;

  #value = '';
  #defaultValue = '';
  #isHidingAttribute = false;
  #expectsEcho = false;

  /** The text. The attribute is only its default, to which a form reset goes back. */
  get value(): string {
    return this.#value;
  }

  // An accessor, as on a native input: writing even the same value drops text that gave none.
  set value(value: string) {
    this.#value = value;
    // Frameworks write back what they were told, which must not cost the user a half-typed number.
    if (this._hasBadInput && !this.#expectsEcho) this._dropText();
  }

  /** The value as a number, for number, date and time types. Otherwise, or when empty, NaN. */
  get valueAsNumber(): number {
    const input = this._syncInput();
    return input instanceof HTMLInputElement ? input.valueAsNumber : NaN;
  }

  /** @internal */
  observerValue(): void {
    if (boundTexts.get(this) !== this._text) resync(this);
  }

  /** @internal */
  observerType(): void {
    checkKeyword(this, 'type', this.type?.toLowerCase(), types);
    this.#hidePassword();
  }

  attributeChangedCallback(name: string, oldValue: string | null, value: string | null): void {
    if (name === 'value') {
      if (value === null && this.#isHidingAttribute) return;
      this.#defaultValue = value ?? '';
    }
    super.attributeChangedCallback(name, oldValue, value);
    this.#hidePassword();
  }

  protected get _type(): InputType {
    return types.find((type) => type === this.type?.toLowerCase()) ?? 'text';
  }

  protected get _text(): string {
    return String(this.value ?? '');
  }

  protected get _isMultiline(): boolean {
    return this._type === 'textarea';
  }

  protected _onTextInput(text: string): void {
    this.#expectsEcho = true;
    setTimeout(() => (this.#expectsEcho = false));
    this.value = text;
  }

  protected _inputAttributes(): InputAttributes {
    const { min, max, step, pattern, rows } = this;
    return {
      ...super._inputAttributes(),
      ...(this._isMultiline ? { rows } : { type: this._type, min, max, step, pattern }),
      minlength: this.minLength,
      maxlength: this.maxLength,
      autocomplete: this.autocomplete,
      inputmode: this.inputMode,
    };
  }

  protected _frameProperties(): ReturnType<TextField['_frameProperties']> {
    const max = this.maxLength ?? -1;
    return {
      ...super._frameProperties(),
      max,
      count: max > 0 ? this._text.length : -1,
      resizable: this._isMultiline,
    };
  }

  protected _formValue(): string {
    return this._syncInput().value;
  }

  /** The browser keeps this in the session's history, which is no place for a password. */
  protected _restorableState(): string | null {
    return this._type === 'password' ? null : this._text;
  }

  protected _reset(): void {
    this.value = this.#defaultValue;
  }

  protected _restore(state: string): void {
    this.value = state;
  }

  /** The value is never reflected, but the page itself may have put one in the attribute. */
  #hidePassword(): void {
    if (this._type !== 'password' || this.#isHidingAttribute || !this.hasAttribute('value')) return;
    this.#isHidingAttribute = true;
    this.removeAttribute('value');
    this.#isHidingAttribute = false;
  }
}

// The native rule gives a number, or null, for type="number".
const nativeRule = controlRule('input', 'value')!;
registerControl<MdInput>('md-input', 'value', {
  events: [RESYNC],
  read(input, model) {
    boundTexts.set(input, String(input.value ?? ''));
    return nativeRule.read(input, model);
  },
  write(input, value) {
    if (input.validity.badInput && (value ?? '') === '') input.value = '';
    else nativeRule.write(input, value);
    boundTexts.set(input, String(input.value ?? ''));
  },
});
define(MdInput);

declare global {
  interface HTMLElementTagNameMap {
    'md-input': MdInput;
  }
}
