import type { ReactiveElement } from '@lit/reactive-element';
import type { ConstraintValidation } from '@material/web/labs/behaviors/constraint-validation.js';
import { registerControl } from '../../../core/index.js';
import { afterPress, followPresses } from '../../shared/forms/press.js';
import { afterRender } from '../../shared/material-hooks.js';

type Field = ReactiveElement & ConstraintValidation;

/** Where a text field or a select keeps the validation message that it shows. */
interface ShownError {
  nativeError: boolean;
  nativeErrorText: string;
}

/** Shows the field's validation message, or nothing if it has none. */
function showValidity(field: Field): void {
  afterPress(() => {
    const { validationMessage } = field;
    Object.assign(field, { nativeError: validationMessage !== '', nativeErrorText: validationMessage });
  });
}

/** Shows a bound `custom-error` at once, and keeps an error that shows true until the field is mended. */
export function showErrors(tag: string, Class: { prototype: Field }): void {
  registerControl<Field>(tag, 'custom-error', {
    events: [],
    read: () => undefined,
    write(field, text) {
      followPresses(field);
      field.setCustomValidity(text ? String(text) : '');
      if (text) showValidity(field);
      else field.requestUpdate();
    },
  });
  afterRender(Class, (field) => {
    const { nativeError, nativeErrorText } = field as unknown as ShownError;
    // Not during the render, which Lit would warn of.
    if (nativeError && nativeErrorText !== field.validationMessage) queueMicrotask(() => showValidity(field));
  });
}
