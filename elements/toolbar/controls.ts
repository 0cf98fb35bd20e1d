import { focusedElement, matches } from '../../core/support/dom.js';
import { childrenOf } from '../shared/flat-tree.js';
import { isShown } from '../shared/visibility.js';

const nativeControls = 'button, a[href], input:not([type=hidden]), select, textarea, summary, [tabindex]';

/** What opens from a toolbar has keys of its own. */
export const popups = 'md-menu, dialog, [popover]';

/** The controls rendered inside an element, through groups and slots, whether or not they can be used. */
export function controlsIn(element: Element): HTMLElement[] {
  return childrenOf(element).flatMap((child) => {
    if (matches(child, popups)) return [];
    const isControl = matches(child, nativeControls) || child.shadowRoot?.delegatesFocus;
    return isControl ? [child as HTMLElement] : controlsIn(child);
  });
}

export function isUsable(control: HTMLElement): boolean {
  return !matches(control, ':disabled, [disabled], [inert]') && isShown(control);
}

const arrowUsers = [
  'input:not([type=button], [type=submit], [type=reset], [type=checkbox], [type=color], [type=file])',
  'textarea, :read-write, md-radio, md-segmented-button',
  '[role=radio], [role=slider], [role=spinbutton]',
].join();

/** Whether a control, or what has the focus in it, needs the arrow keys, as a text field or a slider does. */
export function usesArrows(control: Element): boolean {
  return matches(control, arrowUsers) || matches(focusedElement(), arrowUsers);
}
