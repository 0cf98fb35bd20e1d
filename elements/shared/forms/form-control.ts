import type { PropertyDeclarations } from '@lit/reactive-element';
import { watch } from '../../../core/index.js';
import { FormAssociated } from './form-associated.js';
import {
  checkQuietly,
  isCheckingQuietly,
  isFirstInvalid,
  isRemembered,
  labelText,
  makeChecksQuiet,
} from './forms.js';
import { catchUpOnSubmit } from './submission.js';

export type FormValue = string | FormData | null;

/** Why a control is invalid. */
export interface Invalidity {
  flags: ValidityStateFlags;
  message: string;
}

interface FormState {
  value: FormValue;
  restorable: string | null;
  invalidity: Invalidity | undefined;
}

/** The base of every control with a value: form data, validity, reset, labels and error display. */
export abstract class FormControl<
  Ids extends object = Record<string, HTMLElement>,
> extends FormAssociated<Ids> {
  static properties: PropertyDeclarations = { customError: { reflect: false } };

  /** The form cannot be submitted while the control is empty. */
  required = false;
  /** An error of the page's own, such as a server's. Text shows at once and blocks the form. */
  customError: string | false | null | undefined = '';

  /** Errors show once the user has left an edited control, or has tried to submit. */
  protected _reportsErrors = false;
  protected _invalidMessage = '';
  protected _customValidity = '';
  protected _labelText = '';

  #stopSyncing?: () => void;

  constructor() {
    super();
    this.addEventListener('invalid', (event) => this.#onInvalid(event));
    this.addEventListener('focusin', () => this.#readLabels());
    this.addEventListener('click', (event) => {
      const isFromLabel = event.composedPath()[0] === this;
      if (isFromLabel && !this._isDisabled) this.focus();
    });
  }

  /** What the form submits. It is read again whenever a field that it read changes. */
  protected abstract _formValue(): FormValue;
  /** Why the value is invalid, if it is. It is followed like `_formValue`. */
  protected abstract _validate(): Invalidity | undefined;
  /** Goes back to the default value, which is the `value` attribute. */
  protected abstract _reset(): void;
  /** Takes back what `_restorableState` gave, when the user returns to the page. */
  protected abstract _restore(state: string): void;

  protected _restorableState(value: FormValue): string | null {
    return typeof value === 'string' ? value : null;
  }

  /** Makes the value what the control shows, before a submit. See `CatchUp` for the promise. */
  protected _catchUp(): Promise<boolean> | undefined {
    return undefined;
  }

  /** The node in the shadow root that the browser focuses to report an error. */
  protected _validityAnchor(): HTMLElement | undefined {
    return undefined;
  }

  /** The name that the page gives the control, by `aria-label`, `aria-labelledby` or a `label`. */
  protected get _outerName(): string {
    return this._aria.ariaLabel || this._labelText;
  }

  /** The validation message, once it is time to show it. */
  protected get _shownError(): string {
    return (this._reportsErrors || this.customError) && !this._isDisabled ? this._invalidMessage : '';
  }

  /** The constraints that the value breaks, as on a native input. */
  get validity(): ValidityState {
    this._syncForm();
    return this._internals.validity;
  }

  /** Says why the value is invalid; empty if it is valid. */
  get validationMessage(): string {
    this._syncForm();
    return this._internals.validationMessage;
  }

  /** Whether the form validates this control. */
  get willValidate(): boolean {
    return this._internals.willValidate;
  }

  /** Tells whether the value is valid, without showing anything. */
  checkValidity(): boolean {
    this._syncForm();
    return checkQuietly(() => this._internals.checkValidity());
  }

  /** Tells whether the value is valid. If not, shows the error and focuses the control. */
  reportValidity(): boolean {
    this._syncForm();
    const valid = this._internals.reportValidity();
    if (!valid && this._reportsErrors) this.focus();
    return valid;
  }

  /** Makes the control invalid with this message, until it is called with an empty one. */
  setCustomValidity(message: string): void {
    this._customValidity = String(message ?? '');
    this._syncForm();
  }

  connectedCallback(): void {
    super.connectedCallback();
    this.#stopSyncing?.();
    this.#stopSyncing = watch(
      () => this.#readState(),
      (state) => this.#applyState(state),
      { immediate: true },
    );
    this.#joinForm();
    // A label that follows the control may not be in the page yet.
    queueMicrotask(() => this.#readLabels());
  }

  disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopSyncing?.();
  }

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    if (form) makeChecksQuiet(form);
    this.#joinForm();
  }

  /** @internal */
  formResetCallback(): void {
    this._reportsErrors = false;
    this._reset();
    this._syncForm();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown, mode?: string): void {
    const isWanted = mode === 'autocomplete' || this.#readState().restorable !== null;
    if (isWanted && typeof state === 'string') this._restore(state);
    // The browser has put the old form value back by itself.
    this._syncForm();
  }

  /** Tells the form the value and validity now. Needed only after a change of state that is not reactive. */
  protected _syncForm(): void {
    this.#applyState(this.#readState());
  }

  /** Tells the page of the user's edit with the events of a native control. */
  protected _emitNative(...types: ('input' | 'change')[]): void {
    for (const type of types) {
      this.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
    }
  }

  #readState(): FormState {
    const value = this._formValue();
    const own = this._validate();
    const message = String(this.customError || this._customValidity);
    const invalidity = message ? { flags: { ...own?.flags, customError: true }, message } : own;
    return { value, restorable: isRemembered(this) ? this._restorableState(value) : null, invalidity };
  }

  #applyState({ value, restorable, invalidity }: FormState): void {
    this._internals.setFormValue(value, restorable);
    const anchor = this._validityAnchor();
    const anchorIfPlaced = anchor && this.shadowRoot?.contains(anchor) ? anchor : undefined;
    this._internals.setValidity(invalidity?.flags ?? {}, invalidity?.message, anchorIfPlaced);
    this._invalidMessage = invalidity?.message ?? '';
  }

  #joinForm(): void {
    catchUpOnSubmit(this, (data) => {
      if (this._isDisabled) return undefined;
      const before = this._formValue();
      const wait = this._catchUp();
      const after = this._formValue();
      // The form read the control first, and an observer may have corrected the value since.
      const isOutdated = typeof after === 'string' && after !== before;
      if (isOutdated && data?.getAll(this.name).length === 1) data.set(this.name, after);
      return wait;
    });
  }

  #readLabels(): void {
    this._labelText = labelText(this, this.labels);
  }

  /** Shows the message under the control, in place of the browser's bubble. */
  #onInvalid(event: Event): void {
    if (isCheckingQuietly() || event.defaultPrevented) return;
    event.preventDefault();
    this._reportsErrors = true;
    if (isFirstInvalid(this, this.form)) this.focus();
  }
}
