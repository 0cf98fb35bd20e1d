import 'golymer/elements/dom-await.js';
import 'golymer/elements/dom-if.js';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/dom-switch.js';
import { mountTemplate } from '../../support/fixture.js';

export * from '../../core/support/helpers.js';

/** Mounts a list of `<li>` rows over the field `rows`. */
export function mountList(rows, { row = '<li>[[item]]</li>', attributes = '', members = {} } = {}) {
  return mountTemplate(
    `<ul><dom-repeat id="list" items="[[rows]]" ${attributes}><template>${row}</template></dom-repeat></ul>`,
    Object.defineProperties({ rows }, Object.getOwnPropertyDescriptors(members)),
  );
}
