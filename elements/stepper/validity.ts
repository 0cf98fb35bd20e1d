import { matches } from '../../core/support/dom.js';
import { ancestorsOf, descendantsOf } from '../shared/flat-tree.js';
import type { Control } from '../shared/hidden-controls.js';

function isControl(element: Element): boolean {
  const { formAssociated } = element.constructor as { formAssociated?: boolean };
  return formAssociated === true || matches(element, 'input, select, textarea');
}

/** Whether `element` is a part of another control, or in a closed dialog, whose fields are its own affair. */
function isPartOfOther(element: Element, step: Element): boolean {
  const ancestors = ancestorsOf(element);
  const between = ancestors.slice(0, ancestors.indexOf(step));
  return between.some((node) => isControl(node) || matches(node, 'dialog:not([open])'));
}

/** The invalid controls in a step, native or custom, in shadow roots too. They need no form. */
export function invalidControlsIn(step: Element): Control[] {
  return descendantsOf(step).filter(
    (element) => isControl(element) && matches(element, ':invalid') && !isPartOfOther(element, step),
  );
}
