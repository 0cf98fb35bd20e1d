import { closest } from '../../../core/support/dom.js';

/** The controls that are disabled only because a fieldset is, each with the observer of its fieldsets. */
const borrowed = new WeakMap<Element, MutationObserver>();

function disablingFieldsets(control: Element): Element[] {
  const fieldset = closest(control.parentElement, 'fieldset[disabled]');
  if (!fieldset) return [];
  const isInLegend = fieldset.querySelector(':scope > legend')?.contains(control);
  return [...(isInLegend ? [] : [fieldset]), ...disablingFieldsets(fieldset)];
}

function setDisabled(control: Element, disabled: boolean): void {
  borrowed.get(control)?.disconnect();
  borrowed.delete(control);
  const fieldsets = disablingFieldsets(control);
  const isOwn = disabled && (control.hasAttribute('disabled') || !fieldsets.length);
  control.toggleAttribute('disabled', isOwn || fieldsets.length > 0);
  if (isOwn || !fieldsets.length) return;
  const observer = new MutationObserver(() => setDisabled(control, false));
  for (const fieldset of fieldsets) observer.observe(fieldset, { attributeFilter: ['disabled'] });
  borrowed.set(control, observer);
}

/**
 * A disabled fieldset makes a Material Web control set its own `disabled` attribute, which then keeps it
 * disabled for good. This takes the attribute back when the fieldset is enabled.
 */
export function followFieldsets(Class: { prototype: Element & { disabled: boolean } }): void {
  Object.defineProperty(Class.prototype, 'disabled', {
    configurable: true,
    get(this: Element): boolean {
      return this.hasAttribute('disabled');
    },
    set(this: Element, disabled: unknown): void {
      setDisabled(this, !!disabled);
    },
  });
}
