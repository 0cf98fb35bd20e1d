import { getFormState, type FormAssociated } from '@material/web/labs/behaviors/form-associated.js';
import { isRemembered } from '../../shared/forms/forms.js';

type Control = HTMLElement & FormAssociated & { type?: string };

/** Keeps a password, and a value with `autocomplete="off"`, out of the session's history. */
export function forgetPrivateValues(Class: { prototype: Control }): void {
  const stateOf = Class.prototype[getFormState];
  Class.prototype[getFormState] = function (this: Control) {
    return this.type !== 'password' && isRemembered(this) ? stateOf.call(this) : null;
  };
}
