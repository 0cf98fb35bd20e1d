import { html } from '../../../core/index.js';
import type { Invalidity } from '../forms/form-control.js';
import type { PopupOptions } from '../popup.js';
import { TextField, textFieldTemplate, type InputAttributes } from '../fields/text-field.js';
import '../../structural/dom-if.js';
import '../../structural/dom-repeat.js';
import '../../material-web/md-elevation.js';
import '../../material-web/md-icon-button.js';
import '../../material-web/md-text-button.js';
import { canonicalLocale, inheritedLocale } from '../locale.js';
import { pickerStyles } from './picker-styles.js';
import { DraftField } from '../fields/draft-field.js';

type Markup = ReturnType<typeof html>;

/** A value in its ISO form, which sorts as text, or why the text gives none. */
export type Reading = { value: string } | { message: string };

export interface PickerMessages {
  /** The name of the button, and of the pop-up that it opens. */
  open: string;
  required: string;
  tooEarly: string;
  tooLate: string;
}

/** The field, its button with the `icon` drawn on a 24px grid, and a dialog whose `content` exists only while it is open. */
export function pickerTemplate(icon: Markup, content: Markup): Markup {
  const button = html`<md-icon-button
    id="toggle"
    part="toggle"
    type="button"
    aria-haspopup="dialog"
    aria-label="[[_message('open')]]"
    aria-expanded="[[_isShowing ? 'true' : 'false']]"
    disabled="[[!_isEditable]]"
    on-click="_toggle"
    >${icon}</md-icon-button
  >`;
  return html`${textFieldTemplate(button)}
    <div
      id="popup"
      class="popup"
      part="popup"
      popover="manual"
      role="dialog"
      tabindex="-1"
      aria-label="[[_message('open')]]"
      on-keydown="_keepFocusInside"
    >
      <md-elevation></md-elevation>
      <template is="dom-if" if="[[_isShowing]]"><div class="content">${content}</div></template>
    </div>`;
}

const tabStops =
  ':is(md-icon-button, md-text-button, button):not([disabled], [tabindex="-1"]), [tabindex="0"]';

/** What the date and time pickers share: a locale, limits, typed text that may be wrong, and a dialog. */
export abstract class PickerField<
  Messages extends PickerMessages & Record<keyof Messages, string>,
> extends DraftField<Messages, { toggle: HTMLElement }> {
  static styles = [...TextField.styles, pickerStyles];

  /** The earliest valid value, in the form of `value`. */
  min = '';
  /** The latest valid value, in the form of `value`. */
  max = '';
  /** A language tag such as `de-CH`. By default the nearest `lang`, else the browser's language. */
  locale = '';

  protected _inheritedLocale = 'en-US';
  protected _isShowing = false;
  /** The draft is a faulty `value` from the page, and so is not read as if it were typed. */
  protected _refusedValue: string | null = null;

  #opener?: HTMLElement;

  constructor() {
    super();
    this._input.addEventListener('keydown', (event) => this.#onInputKeydown(event as KeyboardEvent));
    this._input.addEventListener('focus', () => this._leave());
  }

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
    super.connectedCallback();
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
  }

  protected observerMin(): void {
    if (this.min) this.#check('min', this.min);
  }

  protected observerMax(): void {
    if (this.max) this.#check('max', this.max);
  }

  protected _accept(value: string | number): string | undefined {
    const accepted = this.#check('value', value);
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

  protected _frameProperties(): ReturnType<TextField['_frameProperties']> {
    return { ...super._frameProperties(), focused: this._focused || this._isShowing };
  }

  protected get _popupOptions(): PopupOptions {
    return { gap: 4, mayCoverAnchor: true };
  }

  protected _onOpen(): void {
    this.#opener = this.shadowRoot!.activeElement === this._input ? this._input : this.$.toggle;
    this._isShowing = true;
  }

  protected _onOpened(): void {
    this._focusInPopup();
  }

  protected _onClose(): void {
    if (this.$.popup.contains(this.shadowRoot!.activeElement)) this.#opener?.focus({ preventScroll: true });
    this._isShowing = false;
  }

  /** Focuses the pop-up's current choice. */
  protected _focusInPopup(): void {
    const current = this.$.popup.querySelector<HTMLElement>('[data-current]');
    current?.focus({ preventScroll: true });
  }

  protected _toggle(): void {
    this._onTextCommit();
    this.open = !this.open;
  }

  protected _choose(value: string): void {
    this.open = false;
    this._commit(value);
  }

  protected _keepFocusInside(event: KeyboardEvent): void {
    if (event.key !== 'Tab') return;
    event.preventDefault();
    const stops = [...this.$.popup.querySelectorAll<HTMLElement>(tabStops)];
    const index = stops.indexOf(this.shadowRoot!.activeElement as HTMLElement);
    stops.at(event.shiftKey ? Math.max(index, 0) - 1 : (index + 1) % stops.length)?.focus();
  }

  #readTyped(text: string): Reading {
    return /^[\s\p{Cf}]*$/u.test(text) ? { value: '' } : this._read(text);
  }

  #check(name: string, value: unknown): string | undefined {
    const normalized = this._normalize(value);
    if (!normalized) this._report(`cannot read ${name} "${String(value)}". Give ${this._valueForm}.`);
    return normalized;
  }

  #onInputKeydown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' || event.isComposing || !this._isEditable) return;
    event.preventDefault();
    this._onTextCommit();
    if (this.open) this._focusInPopup();
    else this.open = true;
  }
}

/** Keeps right-to-left text from reordering the sentence round it. */
export function isolate(text: string): string {
  return /[\u0590-\u08ff\u200f]/.test(text) ? `\u2068${text}\u2069` : text;
}
