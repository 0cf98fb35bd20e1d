// A browser cannot show the error of a control that is not on screen, so the form would fail in silence.
import { closest } from '../../core/support/dom.js';
import { isCheckingQuietly, isFirstInvalid, makeChecksQuiet } from './forms/forms.js';

export type Control = HTMLElement & Partial<Pick<HTMLInputElement, 'form' | 'reportValidity'>>;

let reported: Control | undefined;

/** Shows the errors of these controls, and focuses the first. */
export function reportInvalid(controls: readonly Control[]): void {
  reported = controls[0];
  // A browser shows one message at a time, that of the last call.
  for (const control of [...controls].reverse()) control.reportValidity?.();
  reported = undefined;
  controls[0]?.focus();
}

/** Whether an `invalid` event is for the control that the user is about to be sent to. */
export function isAboutToBeShown({ target }: Event): boolean {
  const control = target as Control;
  if (reported) return control === reported;
  return !isCheckingQuietly() && !!control.form && isFirstInvalid(control, control.form);
}

/** Lets `isAboutToBeShown` tell a mere `checkValidity()` of the form around `container` from a submit. */
export function noteFormAround(container: Element): void {
  const form = closest(container, 'form');
  if (form) makeChecksQuiet(form as HTMLFormElement);
}
