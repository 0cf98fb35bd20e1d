import type { Select } from '@material/web/select/internal/select.js';
import { registerControl } from '../../../core/index.js';
import { choiceFor, isSameChoice } from '../../shared/forms/choices.js';
import '../md-menu.js';
import { MdSelectOption } from '../md-select-option.js';
import { afterRender, onceSettled } from '../../shared/material-hooks.js';
import { markDisabledField } from './disabled-fields.js';
import { showErrors } from './errors.js';
import { forgetPrivateValues } from './restoring.js';

/** The model's value of each bound select, which may have no option yet. */
const wanted = new WeakMap<Element, unknown>();

function show(select: Select): void {
  const value = wanted.get(select) ?? '';
  const match = select.options.find((option) => isSameChoice(value, option.value));
  if (match) {
    select.select(match.value);
  } else {
    // Setting `value` would keep the old choice, and `reset()` would choose the default.
    for (const option of select.selectedOptions) option.selected = false;
    (select as unknown as { updateValueAndDisplayText(): void }).updateValueAndDisplayText();
  }
  // This is what tells the form, and a new value with the same text does not ask for it.
  select.requestUpdate();
}

/** A select finds only the options that have rendered. */
const showOnceSettled = onceSettled(show);

afterRender(MdSelectOption, (option, changes) => {
  const select = option.parentElement;
  const isNew = changes.has('value') || changes.has('displayText');
  if (isNew && select && wanted.has(select)) void showOnceSettled(select as Select);
});

export function enhanceSelect(tag: string, Class: { prototype: Select }): void {
  showErrors(tag, Class);
  markDisabledField(Class);
  forgetPrivateValues(Class);
  registerControl<Select>(tag, 'value', {
    events: ['input', 'change'],
    followsChildren: true,
    read(select, model) {
      const rendered = select.options;
      const options = rendered.length ? rendered : [...select.querySelectorAll('md-select-option')];
      if (!options.length) return undefined;
      const value = choiceFor(model, options.find((option) => option.selected)?.value ?? '');
      wanted.set(select, value);
      return value;
    },
    write(select, value) {
      wanted.set(select, value);
      show(select);
      void showOnceSettled(select);
    },
  });
}
