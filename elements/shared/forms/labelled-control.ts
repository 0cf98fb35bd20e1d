import { checkMessages, fillIn } from '../messages.js';
import { FormControl } from './form-control.js';

/** A control with a text field's common attributes and with `messages`, which draws its own box. */
export abstract class LabelledControl<
  Messages extends Record<keyof Messages, string>,
  Ids extends object,
> extends FormControl<Ids> {
  /** The name of the control. */
  label = '';
  /** Help under the control. An error takes its place. */
  supportingText = '';
  /** Shows the control as wrong, whatever its validity. */
  error = false;
  /** The text of an error, in place of the validation message. */
  errorText = '';
  /** The value is shown and submitted, but cannot be changed. */
  readonly = false;
  /** Replacements for any of the English texts, by name. */
  messages: Partial<Messages> = {};

  protected abstract get _defaultMessages(): Messages;

  protected get _isEditable(): boolean {
    return !this._isDisabled && !this.readonly;
  }

  protected get _hasError(): boolean {
    return this.error || this._shownError !== '';
  }

  protected get _errorShown(): string {
    return this._hasError ? this.errorText || this._shownError : '';
  }

  protected observerMessages(): void {
    checkMessages(this, this.messages, this._defaultMessages);
  }

  /** A text by name, with each `{placeholder}` filled in. */
  protected _message(name: keyof Messages, values?: Record<string, string>): string {
    return fillIn(this.messages?.[name] || this._defaultMessages[name], values);
  }
}
