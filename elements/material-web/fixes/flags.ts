import type { ReactiveElement } from '@lit/reactive-element';
import { registerControl } from '../../../core/index.js';
import { choiceFor, isSameChoice } from '../../shared/forms/choices.js';
import { RESYNC, resync } from '../../shared/forms/resync.js';
import { afterRender } from '../../shared/material-hooks.js';

/**
 * Gives a boolean property its two-way rule. `events` tell of the user's changes at once. Any other change,
 * such as a radio losing its check or a cancelled click, is found when the element renders.
 */
export function bindFlag<Name extends string, E extends ReactiveElement & Record<Name, boolean>>(
  tag: string,
  Class: { prototype: E },
  name: Name,
  events: string[],
): void {
  const known = new WeakMap<E, boolean>();
  registerControl<E>(tag, name, {
    events: [...events, RESYNC],
    exclusive: tag === 'md-radio',
    read(control) {
      known.set(control, control[name]);
      return control[name];
    },
    write(control, value) {
      known.set(control, !!value);
      (control as Record<Name, boolean>)[name] = !!value;
    },
  });
  afterRender(Class, (control) => {
    if (known.get(control) === !control[name]) resync(control);
  });
}

type Checkable = Element & { checked: boolean; value: unknown };

function isChosen(model: unknown, { value }: Checkable): boolean {
  return Array.isArray(model) ? model.some((item) => isSameChoice(item, value)) : isSameChoice(model, value);
}

function readRadio(radio: Checkable, model: unknown): unknown {
  if (radio.checked) return choiceFor(model, radio.value);
  return isChosen(model, radio) ? null : undefined;
}

function readCheckbox(checkbox: Checkable, model: unknown): unknown {
  const chosen: unknown[] = Array.isArray(model) ? model : [];
  if (checkbox.checked === isChosen(chosen, checkbox)) return model ? undefined : chosen;
  return checkbox.checked
    ? [...chosen, choiceFor(chosen[0], checkbox.value)]
    : chosen.filter((item) => !isSameChoice(item, checkbox.value));
}

/** Gives `group` its rule. Unlike a native input's, these elements' `value` can be a number or an object. */
export function bindGroup<E extends ReactiveElement & Checkable>(
  tag: 'md-radio' | 'md-checkbox',
  Class: { prototype: E },
): void {
  const models = new WeakMap<E, unknown>();
  const isRadio = tag === 'md-radio';
  const write = (control: E, model: unknown): void => {
    models.set(control, model);
    control.checked = isChosen(model, control);
  };
  registerControl<E>(tag, 'group', {
    events: ['change'],
    exclusive: isRadio,
    read(control, model) {
      const state = (isRadio ? readRadio : readCheckbox)(control, model);
      models.set(control, state === undefined ? model : state);
      return state;
    },
    write,
  });
  afterRender(Class, (control, changes) => {
    const model = models.get(control);
    if (changes.has('value') && model !== undefined) write(control, model);
  });
}

/**
 * The input inside a switch or checkbox can keep a state that its host has lost: after a write from code, or a
 * refused click. The next click would then change nothing.
 */
export function syncInnerInput(control: Element, checked: boolean): void {
  const input = control.shadowRoot?.querySelector('input');
  if (input) input.checked = checked;
}
