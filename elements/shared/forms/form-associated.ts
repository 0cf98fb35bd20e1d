import { matches } from '../../../core/support/dom.js';
import { AriaDelegate } from '../aria-delegate.js';

/** What buttons and fields share: a form, a name, labels, and being disabled by a fieldset. */
export abstract class FormAssociated<
  Ids extends object = Record<string, HTMLElement>,
> extends AriaDelegate<Ids> {
  static formAssociated = true;
  static shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  /** The name under which the form submits the value. */
  name = '';
  /** Ignores the user, and stays out of form data. A disabled `fieldset` has the same effect. */
  disabled = false;

  protected _disabledByForm = false;

  readonly #internals = this.attachInternals();

  /** The form that the element belongs to. */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  /** The `label` elements that name it. */
  get labels(): NodeList {
    return this.#internals.labels;
  }

  protected get _internals(): ElementInternals {
    return this.#internals;
  }

  protected get _isDisabled(): boolean {
    return this.disabled || this._disabledByForm;
  }

  connectedCallback(): void {
    super.connectedCallback();
    // Not every way of moving out of a fieldset brings the callback below.
    if (this._disabledByForm && !matches(this, ':disabled')) this.formDisabledCallback(false);
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this._disabledByForm = disabled;
  }
}
