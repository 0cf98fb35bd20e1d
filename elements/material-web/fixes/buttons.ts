import type { Button } from '@material/web/button/internal/button.js';
import type { IconButton } from '@material/web/iconbutton/internal/icon-button.js';
import { afterDispatch } from '@material/web/internal/events/dispatch-hooks.js';
import { internals } from '@material/web/labs/behaviors/element-internals.js';
import { getFormValue } from '@material/web/labs/behaviors/form-associated.js';
import { holdSubmit, outermostTarget } from '../../shared/forms/submission.js';
import { submitByStandIn } from '../../shared/forms/submitter.js';
import { afterFirstRender } from '../../shared/material-hooks.js';
import { followFieldsets } from './fieldsets.js';

type AnyButton = Button | IconButton;

/** The button that is submitting its form. As with native buttons, only that one is in the form's data. */
let submitting: AnyButton | undefined;

/** Material Web gives the button itself as `event.submitter`, which `new FormData(form, submitter)` refuses. */
function formDataThatTakes(button: AnyButton): typeof FormData {
  return new Proxy(FormData, {
    construct: (Native, [form, submitter], Class) =>
      Reflect.construct(Native, submitter === button ? [form] : [form, submitter], Class),
  });
}

function submit(button: AnyButton): void {
  const { form } = button;
  if (!form || holdSubmit(form, () => submit(button))) return;
  const root = outermostTarget(form);
  const nameSubmitter = (event: Event): void => {
    Object.defineProperty(event, 'submitter', { value: button, configurable: true });
  };
  const NativeFormData = FormData;
  root.addEventListener('submit', nameSubmitter, { capture: true, once: true });
  globalThis.FormData = formDataThatTakes(button);
  submitting = button;
  button[internals].setFormValue(button.value);
  try {
    submitByStandIn(
      form,
      [...button.attributes].filter(({ name }) => name !== 'name'),
    );
  } finally {
    submitting = undefined;
    button[internals].setFormValue(null);
    globalThis.FormData = NativeFormData;
    root.removeEventListener('submit', nameSubmitter, true);
  }
}

function onClick(this: AnyButton, event: Event): void {
  // A toggle and a link need their click uncancelled.
  if (this.type !== 'submit' || !this.form || this.href || (this as IconButton).toggle) return;
  afterDispatch(event, () => {
    if (event.defaultPrevented) return;
    // This keeps Material Web's own submit, which is next, from running.
    event.preventDefault();
    if (!this.softDisabled) submit(this);
  });
}

/** Makes a button submit as a native one does, with its `form*` attributes, and follow its fieldset. */
export function enhanceButton(Class: { prototype: AnyButton }): void {
  followFieldsets(Class);
  Class.prototype[getFormValue] = function (this: AnyButton) {
    return this === submitting ? this.value : null;
  };
  afterFirstRender(Class, (button) => button.addEventListener('click', onClick, { capture: true }));
}
