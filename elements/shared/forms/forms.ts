import { matches } from '../../../core/support/dom.js';
import { controlsOf, requestSubmit } from './submission.js';

/** What native buttons, Material Web's and `md-button` have in common. */
type Button = HTMLElement & { type?: string; href?: string };

function isSubmitButton(element: Button): boolean {
  if (element.type !== 'submit' || element.href) return false;
  // Material Web's icon buttons are submit buttons by default, but one in a form is seldom meant so.
  return !element.localName.endsWith('icon-button') || element.hasAttribute('type');
}

/** Does what Enter does in a native input: clicks the form's first submit button, or else submits it. */
export function submitImplicitly(field: HTMLElement & { form: HTMLFormElement | null }): void {
  const { form } = field;
  if (!form) return;
  const button = (controlsOf(form) as Button[]).find(isSubmitButton);
  if (!button) {
    requestSubmit(form);
  } else if (!matches(button, ':disabled')) {
    button.click();
    // Material Web's buttons take the focus when code clicks them.
    if (button.shadowRoot?.activeElement) field.focus();
  }
}

export function isFirstInvalid(control: Element, form: HTMLFormElement | null): boolean {
  const isInvalid = (element: Element): boolean => matches(element, ':invalid:not(fieldset)');
  return !form || controlsOf(form).find(isInvalid) === control;
}

/** Whether the browser may keep a control's value, to put it back when the user returns to the page. */
export function isRemembered(control: Element & { form: HTMLFormElement | null }): boolean {
  const hint = control.getAttribute('autocomplete') || control.form?.getAttribute('autocomplete') || '';
  return !/^off$|password|one-time-code|cc-/i.test(hint.trim());
}

let quietChecks = 0;
const quietForms = new WeakSet<HTMLFormElement>();

/** Runs a validity check whose `invalid` events must not show errors or move the focus. */
export function checkQuietly(check: () => boolean): boolean {
  quietChecks++;
  try {
    return check();
  } finally {
    quietChecks--;
  }
}

export function isCheckingQuietly(): boolean {
  return quietChecks > 0;
}

/** An `invalid` event does not say whether `checkValidity` or `reportValidity` sent it, so the form must. */
export function makeChecksQuiet(form: HTMLFormElement): void {
  if (quietForms.has(form)) return;
  quietForms.add(form);
  const check = form.checkValidity;
  if (typeof check === 'function') form.checkValidity = () => checkQuietly(() => check.call(form));
}

function textOutside(node: Node, control: Element): string {
  if (node === control) return '';
  if (node instanceof Text) return node.data;
  return Array.from(node.childNodes, (child) => textOutside(child, control)).join('');
}

/** The text of a control's `aria-labelledby` or labels, which cannot name a node in its shadow root. */
export function labelText(control: Element, labels: NodeList): string {
  const root = control.getRootNode() as Partial<NonElementParentNode>;
  const ids = control.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const named = ids.flatMap((id) => root.getElementById?.(id) ?? []);
  return (named.length ? named : Array.from(labels))
    .map((label) => textOutside(label, control))
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
}
