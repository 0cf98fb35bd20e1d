import type { TextField } from '@material/web/textfield/internal/text-field.js';
import { controlRule, registerControl } from '../../../core/index.js';
import { submitImplicitly } from '../../shared/forms/forms.js';
import { afterFirstRender } from '../../shared/material-hooks.js';

function submitOnEnter(field: TextField, event: KeyboardEvent): void {
  const isInOwnInput = event.composedPath()[0] === field.shadowRoot?.querySelector('input');
  if (event.key === 'Enter' && isInOwnInput && !event.defaultPrevented) submitImplicitly(field);
}

/** Gives a text field the native input's rule, which never writes `null`, and its Enter key. */
export function enhanceTextField(tag: string, Class: { prototype: TextField }): void {
  registerControl(tag, 'value', controlRule('input', 'value')!);
  afterFirstRender(Class, (field) =>
    field.addEventListener('keypress', (event) => submitOnEnter(field, event)),
  );
}
