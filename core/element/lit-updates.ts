import { ReactiveElement, type PropertyDeclaration } from '@lit/reactive-element';
import { hold, release } from '../reactive/scheduler.js';
import { guard, labelOf } from '../support/errors.js';
import type { Field } from './field.js';

const lit = ReactiveElement.prototype;

export type Change = [name?: PropertyKey, oldValue?: unknown, useNewValue?: boolean, newValue?: unknown];

/** Asks for a turn of Lit's update cycle. The empty options keep Lit from reflecting, which is done already. */
export function requestLitUpdate(element: ReactiveElement, [name, oldValue, ...rest]: Change): void {
  lit.requestUpdate.call(element, name, oldValue, {} as PropertyDeclaration, ...rest);
}

/** Runs Lit's first update, with `render` in its place: after `willUpdate` and the controllers, and before `updated`. */
export function runFirstUpdate(element: ReactiveElement, fields: Field[], render: () => void): void {
  let isRendered = false;
  const renderer = {
    hostUpdate(): void {
      if (isRendered) return;
      isRendered = true;
      release();
      render();
    },
  };
  for (const { name, initial, options } of fields)
    requestLitUpdate(element, [name, options.useDefault ? initial : undefined]);
  requestLitUpdate(element, []);
  lit.addController.call(element, renderer);
  // The observers of what willUpdate sets expect a stamped template.
  hold();
  guard({ label: labelOf(element), source: 'update' }, () =>
    (element as unknown as { performUpdate(): void }).performUpdate(),
  );
  element.removeController(renderer);
  // The template is stamped even if the update was refused, or failed.
  renderer.hostUpdate();
}
