import type { ReactiveElement } from '@lit/reactive-element';
import { getFormValue, type FormAssociated } from '@material/web/labs/behaviors/form-associated.js';
import { closest } from '../../../core/support/dom.js';
import { catchUpOnSubmit } from '../../shared/forms/submission.js';

type Control = ReactiveElement & FormAssociated;

/** The controls that are disabled only because a fieldset is, each with the observer of its fieldsets. */
const borrowed = new WeakMap<Control, MutationObserver>();
const followed = new WeakSet<Control>();

function disablingFieldsets(control: Element): Element[] {
  const fieldset = closest(control.parentElement, 'fieldset[disabled]');
  if (!fieldset) return [];
  const isInLegend = fieldset.querySelector(':scope > legend')?.contains(control);
  return [...(isInLegend ? [] : [fieldset]), ...disablingFieldsets(fieldset)];
}

function review(control: Control): void {
  if (borrowed.has(control)) setDisabled(control, false);
}

/** An observer hears of an enabled fieldset a microtask late, and the form may be read before that. */
function catchUp(control: Control, data?: FormData): undefined {
  if (!borrowed.has(control)) return;
  review(control);
  const value = control.disabled ? null : control[getFormValue]();
  if (value instanceof FormData) value.forEach((entry, name) => data?.append(name, entry));
  else if (value !== null && control.name) data?.append(control.name, value);
}

/** With the attribute on it, a control is not told that it has left the fieldset. */
function followMoves(control: Control): void {
  const joinForm = (): void => catchUpOnSubmit(control, (data) => catchUp(control, data));
  joinForm();
  if (followed.has(control)) return;
  followed.add(control);
  control.addController({
    hostConnected() {
      review(control);
      joinForm();
    },
    hostDisconnected: () => review(control),
  });
}

function setDisabled(control: Control, disabled: boolean): void {
  borrowed.get(control)?.disconnect();
  borrowed.delete(control);
  const fieldsets = disablingFieldsets(control);
  const isOwn = disabled && (control.hasAttribute('disabled') || !fieldsets.length);
  control.toggleAttribute('disabled', isOwn || fieldsets.length > 0);
  if (isOwn || !fieldsets.length) return;
  const observer = new MutationObserver(() => review(control));
  for (const fieldset of fieldsets) observer.observe(fieldset, { attributeFilter: ['disabled'] });
  borrowed.set(control, observer);
  followMoves(control);
}

/**
 * A disabled fieldset makes a Material Web control set its own `disabled` attribute, which then keeps it
 * disabled for good. This takes the attribute back when the fieldset is enabled, or the control leaves it.
 */
export function followFieldsets(Class: { prototype: Control }): void {
  Object.defineProperty(Class.prototype, 'disabled', {
    configurable: true,
    get(this: Control): boolean {
      return this.hasAttribute('disabled');
    },
    set(this: Control, disabled: unknown): void {
      setDisabled(this, !!disabled);
    },
  });
}
