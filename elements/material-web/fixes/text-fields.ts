import { TextFieldValidator } from '@material/web/labs/behaviors/validators/text-field-validator.js';
import type { TextField } from '@material/web/textfield/internal/text-field.js';
import { controlRule, registerControl } from '../../../core/index.js';
import { submitImplicitly } from '../../shared/forms/forms.js';
import { RESYNC, resync } from '../../shared/forms/resync.js';
import { afterFirstRender, afterRender } from '../../shared/material-hooks.js';
import { markDisabledField } from './disabled-fields.js';
import { showErrors } from './errors.js';
import { forgetPrivateValues } from './restoring.js';

// Text that is no number or date reads as empty, so the validator would keep its verdict on an empty field.
const validator = TextFieldValidator.prototype as unknown as {
  currentValidity: { validity: ValidityStateFlags };
  equals(
    before: unknown,
    now: { state: { value: string }; renderedControl: HTMLInputElement | null },
  ): boolean;
};
const { equals } = validator;
validator.equals = function (before, now) {
  const { state, renderedControl: input } = now;
  // A new verdict writes the field's value to the input, which would undo an edit that the field has yet to take.
  const isOutdated =
    !!input &&
    input.value === state.value &&
    input.validity.badInput !== this.currentValidity.validity.badInput;
  return !isOutdated && equals.call(this, before, now);
};

/** The fields whose edit the page may be about to write back, which must not cost a half-typed number. */
const justEdited = new WeakSet<TextField>();

function onInput(this: TextField): void {
  justEdited.add(this);
  setTimeout(() => justEdited.delete(this));
}

function submitOnEnter(field: TextField, event: KeyboardEvent): void {
  const isInOwnInput = event.composedPath()[0] === field.shadowRoot?.querySelector('input');
  if (event.key === 'Enter' && isInOwnInput && !event.defaultPrevented) submitImplicitly(field);
}

/** The native input's rule, which never writes `null`. A change with no event is found when the field renders. */
function bindText(tag: string, Class: { prototype: TextField }): void {
  const nativeRule = controlRule('input', 'value')!;
  /** Null while the model's text has yet to render, which may cut it to what the type allows. */
  const boundTexts = new WeakMap<TextField, string | null>();
  registerControl<TextField>(tag, 'value', {
    events: [...nativeRule.events, RESYNC],
    read(field, model) {
      boundTexts.set(field, field.value);
      return nativeRule.read(field, model);
    },
    write(field, value) {
      // Text that is no number or date reads as empty, so a render would leave it there.
      const input = field.shadowRoot?.querySelector('input');
      if (input?.validity.badInput && !justEdited.has(field)) input.value = '';
      nativeRule.write(field, value);
      boundTexts.set(field, null);
      field.requestUpdate();
    },
  });
  afterRender(Class, (field) => {
    const bound = boundTexts.get(field);
    if (bound === null) boundTexts.set(field, field.value);
    else if (bound !== undefined && bound !== field.value) resync(field);
  });
}

/** Gives a text field its two-way rule, its errors and its Enter key. */
export function enhanceTextField(tag: string, Class: { prototype: TextField }): void {
  bindText(tag, Class);
  showErrors(tag, Class);
  markDisabledField(Class);
  forgetPrivateValues(Class);
  afterFirstRender(Class, (field) => {
    field.addEventListener('keypress', (event) => submitOnEnter(field, event));
    field.addEventListener('input', onInput, { capture: true });
    // Only an update tells the form of bad text, and only after the field has taken the edit.
    field.addEventListener('input', () => field.requestUpdate());
  });
}
