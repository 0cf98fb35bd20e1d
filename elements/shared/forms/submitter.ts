import { holdSubmit } from './submission.js';

/** Only a native button can be a form's submitter, so one stands in for the length of the call. */
export function submitByStandIn(form: HTMLFormElement, attributes: Iterable<Attr>): void {
  const standIn = Object.assign(document.createElement('button'), { hidden: true });
  for (const { name, value } of attributes) {
    const applies = value ? /^(name|value|form.+)$/.test(name) : name === 'formnovalidate';
    if (applies) standIn.setAttribute(name, value);
  }
  form.append(standIn);
  HTMLFormElement.prototype.requestSubmit.call(form, standIn);
  standIn.remove();
}

/** Submits a custom button's form, with the button's `name`, `value` and `form*` attributes. */
export function submitWith(button: Element & { form: HTMLFormElement | null }): void {
  const { form } = button;
  if (form && !holdSubmit(form, () => submitWith(button))) submitByStandIn(form, button.attributes);
}
