import { html, watch } from '../../../core/index.js';
import { matches } from '../../../core/support/dom.js';
import '../../material-web/md-filled-field.js';
import '../../material-web/md-outlined-field.js';
import { FormControl, type Invalidity } from '../forms/form-control.js';
import { submitImplicitly } from '../forms/forms.js';
import { afterPress, followPresses } from '../forms/press.js';
import { checkKeyword } from '../keywords.js';
import { textFieldStyles } from './text-field-styles.js';

type Markup = ReturnType<typeof html>;
type Frame = HTMLElementTagNameMap['md-filled-field' | 'md-outlined-field'];
type NativeInput = HTMLInputElement | HTMLTextAreaElement;

/** Attributes of the native input. `false`, `null`, `undefined` and empty text leave one out. */
export type InputAttributes = Record<string, string | number | boolean | null | undefined>;

/**
 * The template of a text field. `trailing` is the element's own icon or button, at the end of the box, and
 * `leading` is what stands before the input.
 */
export function textFieldTemplate(trailing: Markup = html``, leading: Markup = html``): Markup {
  return html`<div id="frame">
    <span class="side" slot="start"><slot name="leading-icon" on-slotchange="_readIcons"></slot></span>
    <div class="text">
      <span class="affix prefix" part="prefix">[[prefixText]]</span>${leading}
      <span class="affix suffix" part="suffix" id="suffix">[[suffixText]]</span>
      <span id="description" hidden></span>
    </div>
    <span class="side" slot="end"
      ><slot name="trailing-icon" on-slotchange="_readIcons"></slot>${trailing}</span
    >
  </div>`;
}

const validityFlags = [
  'badInput',
  'patternMismatch',
  'rangeOverflow',
  'rangeUnderflow',
  'stepMismatch',
  'tooLong',
  'tooShort',
  'typeMismatch',
  'valueMissing',
] as const;

/**
 * A native input in Material Web's field frame. The frame's tag depends on `variant` and the input's on
 * `_isMultiline`, so both are made here rather than in the template.
 */
export abstract class TextField<Ids extends object = Record<string, HTMLElement>> extends FormControl<
  Ids & { frame: HTMLElement; suffix: HTMLElement; description: HTMLElement }
> {
  static styles = [textFieldStyles];

  /** The floating label. */
  label = '';
  /** The look of the box. */
  variant: 'filled' | 'outlined' = 'filled';
  /** A hint that shows in the empty box. */
  placeholder = '';
  /** Help under the box. An error takes its place. */
  supportingText = '';
  /** Shows the field as wrong, whatever its validity. */
  error = false;
  /** The text of an error, in place of the validation message. */
  errorText = '';
  /** Text before the value, such as a currency sign. */
  prefixText = '';
  /** Text after the value, such as a unit. */
  suffixText = '';
  /** The value can be selected and is submitted, but cannot be edited. */
  readonly = false;
  /** Leaves the asterisk off the label of a required field. */
  noAsterisk = false;

  protected _focused = false;
  protected _hasLeading = false;
  protected _hasTrailing = false;
  protected _hasBadInput = false;
  protected _isComposing = false;

  #input?: NativeInput;
  #frame?: Frame;
  #stopRendering?: () => void;
  #wasEdited = false;
  #isCommitted = false;
  #textsUnderBox: Partial<Frame> = {};
  readonly #showTextsUnderBox = (): void => void Object.assign(this.#frame!, this.#textsUnderBox);

  /** `readonly` under the name that a native input gives it. */
  get readOnly(): boolean {
    return this.readonly;
  }

  set readOnly(value: boolean) {
    this.readonly = value;
  }

  /** @internal */
  observerVariant(): void {
    checkKeyword(this, 'variant', this.variant, ['filled', 'outlined']);
  }

  /** The text in the box, as a field or a getter. */
  protected abstract readonly _text: string;
  /** The user changed the text. `_text` must follow, or the edit is undone. */
  protected abstract _onTextInput(text: string): void;

  /** The user finished an edit, by Enter or by leaving the box. */
  protected _onTextCommit(): void {
    this._emitNative('change');
  }

  protected get _isMultiline(): boolean {
    return false;
  }

  /** The native input. It exists before the first connection too. */
  protected get _input(): NativeInput {
    const tag = this._isMultiline ? 'textarea' : 'input';
    if (this.#input?.localName !== tag) {
      const input = this.#createInput(tag);
      this.#input?.replaceWith(input);
      this.#input = input;
    }
    return this.#input;
  }

  /** The `md-filled-field` or `md-outlined-field`, from the first connection. */
  protected get _frame(): Frame | undefined {
    return this.#frame;
  }

  protected get _inputName(): string {
    return this._aria.ariaLabel || this.label || this._labelText;
  }

  protected get _hasError(): boolean {
    return this.error || this._shownError !== '';
  }

  /** Extend this to add attributes. It is followed, so it may read any field. */
  protected _inputAttributes(): InputAttributes {
    return {
      name: this.name,
      placeholder: this.placeholder,
      required: this.required,
      readonly: this.readonly,
      'aria-label': this._inputName,
    };
  }

  /** Extend this to override the frame's properties. It is followed too. */
  protected _frameProperties(): Partial<Frame> {
    return {
      label: this.label ?? '',
      disabled: this._isDisabled,
      ariaDisabled: this._isDisabled ? 'true' : null,
      required: this.required,
      noAsterisk: this.noAsterisk,
      focused: this._focused,
      populated: this._text !== '' || this._hasBadInput,
      error: this._hasError,
      errorText: this._hasError ? this.errorText || this._shownError : '',
      supportingText: this.supportingText ?? '',
      hasStart: this._hasLeading,
      hasEnd: this._hasTrailing,
    };
  }

  /** The native input's verdict on the text, in the browser's words. */
  protected _validate(): Invalidity | undefined {
    const { validity, validationMessage } = this._syncInput();
    if (!validationMessage) return undefined;
    const flags = Object.fromEntries(validityFlags.map((flag) => [flag, validity[flag]]));
    return { flags, message: validationMessage };
  }

  protected _validityAnchor(): HTMLElement {
    return this._input;
  }

  /** Puts the focus in the box. */
  focus(options?: FocusOptions): void {
    this._input.focus(options);
  }

  /** Selects all the text. */
  select(): void {
    this._input.select();
  }

  connectedCallback(): void {
    super.connectedCallback();
    this.#stopRendering?.();
    this.#stopRendering = watch(
      () => ({
        tag: this.variant === 'outlined' ? ('md-outlined-field' as const) : ('md-filled-field' as const),
        properties: this._frameProperties(),
        input: this._input,
      }),
      ({ tag, properties, input }) => {
        input.ariaInvalid = String(properties.error);
        // The frame's own description keeps the last error when there is no supporting text.
        this.$.description.textContent = properties.errorText || properties.supportingText || '';
        const { error, errorText, supportingText, ...others } = properties;
        const frame = Object.assign(this.#placeFrame(tag), others);
        this.#textsUnderBox = { error, errorText, supportingText };
        afterPress(this.#showTextsUnderBox);
        frame.classList.toggle('focused', frame.focused);
      },
      { immediate: true },
    );
    followPresses(this);
    this._readIcons();
    this._syncForm();
  }

  disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopRendering?.();
    this._focused = false;
  }

  /** @internal */
  formResetCallback(): void {
    this._dropText();
    super.formResetCallback();
  }

  /** Text that is no number or date reads as empty, so comparing values would leave it there. */
  protected _dropText(): void {
    this._input.value = '';
    this._hasBadInput = this.#wasEdited = this._reportsErrors = false;
  }

  /** Brings the native input up to date, and returns it. */
  protected _syncInput(): NativeInput {
    const input = this._input;
    const attributes = { ...this._inputAttributes(), disabled: this._isDisabled };
    for (const [name, value] of Object.entries<InputAttributes[string]>(attributes)) {
      const text = value === true ? '' : String(value);
      if (value == null || value === false || value === '') input.removeAttribute(name);
      else if (input.getAttribute(name) !== text) input.setAttribute(name, text);
    }
    const text = this._text;
    if (!this._isComposing && input.value !== text) input.value = text;
    return input;
  }

  protected _readIcons(): void {
    const isFilled = (side: string): boolean =>
      Array.from(this.renderRoot.querySelectorAll(`.side[slot=${side}] > *`)).some(
        (child) => !(child instanceof HTMLSlotElement) || child.assignedElements({ flatten: true }).length,
      );
    this._hasLeading = isFilled('start');
    this._hasTrailing = isFilled('end');
  }

  #placeFrame(tag: 'md-filled-field' | 'md-outlined-field'): Frame {
    if (this.#frame?.localName === tag) return this.#frame;
    const hadFocus = this.shadowRoot?.activeElement === this._input;
    const previous = this.#frame ?? this.$.frame;
    const frame = (this.#frame = document.createElement(tag));
    frame.className = frame.part.value = 'field';
    frame.addEventListener('mousedown', (event) => this.#onFramePress(event));
    this.$.suffix.before(this._input);
    frame.append(...previous.childNodes);
    previous.replaceWith(frame);
    if (hadFocus) void frame.updateComplete.then(() => this.focus());
    return frame;
  }

  /** Left alone, a press beside the text would focus the first focusable node, such as a leading button. */
  #onFramePress(event: Event): void {
    const isOwnTarget = (node: EventTarget): boolean =>
      node === this._input || (node instanceof Element && matches(node, '.side :not(slot), button, a'));
    if (event.composedPath().some(isOwnTarget)) return;
    event.preventDefault();
    this.focus();
  }

  #createInput(tag: 'input' | 'textarea'): NativeInput {
    const input = document.createElement(tag);
    input.id = input.className = input.part.value = 'input';
    input.setAttribute('aria-describedby', 'description');
    const listeners: Record<string, (event: Event) => void> = {
      input: () => this.#onInput(),
      change: () => this.#onChange(),
      focus: () => (this._focused = true),
      blur: () => this.#onBlur(),
      compositionstart: () => (this._isComposing = true),
      compositionend: () => (this._isComposing = false),
      // Browsers submit on keypress too: it is not sent for a prevented keydown, or during composition.
      keypress: (event) => this.#onKeypress(event as KeyboardEvent),
    };
    for (const [type, listener] of Object.entries(listeners)) input.addEventListener(type, listener);
    return input;
  }

  #onInput(): void {
    this.#wasEdited = true;
    this.#isCommitted = false;
    this._onTextInput(this._input.value);
    this._hasBadInput = this._input.validity.badInput;
    this._syncForm();
  }

  #onChange(): void {
    if (this._input.value !== this._text) this.#onInput();
    if (!this.#isCommitted) this._onTextCommit();
    this.#isCommitted = true;
  }

  #onBlur(): void {
    this._focused = false;
    this._hasBadInput = this._input.validity.badInput;
    this._syncForm();
    if (this.#wasEdited) this._reportsErrors = true;
  }

  #onKeypress(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.defaultPrevented || this._isMultiline) return;
    // The input's own `change` comes after this event, too late for the submit handler.
    if (this.#wasEdited) this.#onChange();
    submitImplicitly(this);
  }
}
