import type { ReactiveElement } from '@lit/reactive-element';
import { afterRender } from '../../shared/material-hooks.js';

/** A disabled select's combobox, and a disabled text field's label, only look disabled. This tells assistive technology. */
export function markDisabledField(Class: { prototype: ReactiveElement & { disabled: boolean } }): void {
  afterRender(Class, ({ renderRoot, disabled }) => {
    const field = renderRoot.querySelector('.field');
    if (disabled) field?.setAttribute('aria-disabled', 'true');
    else field?.removeAttribute('aria-disabled');
  });
}
