import { focusedElement, matches } from '../../core/support/dom.js';
import { ancestorsOf, descendantsOf } from './flat-tree.js';
import { isShown } from './visibility.js';

/** Elements that only pass the focus on: Material Web's and those of `Modal`. */
const guards = '.focus-trap';

function isPassedRadio(element: Element): boolean {
  if (!(element instanceof HTMLInputElement) || element.type !== 'radio' || element.checked) return false;
  const checked = (element.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('input:checked');
  return [...checked].some(({ name, form }) => name && name === element.name && form === element.form);
}

/** A negative `tabindex` on a shadow host takes all that it renders out of the order. */
function isInSkippedPart(element: Element, root: Element): boolean {
  const line = [element, ...ancestorsOf(element)];
  return line
    .slice(0, line.indexOf(root))
    .some((each) => matches(each, '[inert]') || (each.shadowRoot && matches(each, '[tabindex^="-"]')));
}

/** The elements rendered inside `root` that Tab stops at, in order. */
export function tabStopsIn(root: Element): HTMLElement[] {
  return descendantsOf(root).filter(
    (element) =>
      (element.tabIndex >= 0 || matches(element, '[contenteditable]:read-write:not([tabindex])')) &&
      !matches(element, `:disabled, :is(a:not([href]), dialog):not([tabindex]), ${guards}`) &&
      isShown(element) &&
      !isPassedRadio(element) &&
      !isInSkippedPart(element, root),
  );
}

/** WebKit on Linux has no `key` for Shift+Tab. */
export function isTabKey({ key, code }: KeyboardEvent): boolean {
  return key === 'Tab' || code === 'Tab';
}

export function isWithin(element: EventTarget | null, container: Element): boolean {
  return element === container || (element instanceof Element && ancestorsOf(element).includes(container));
}

export function hasFocusWithin(container: Element): boolean {
  return isWithin(focusedElement(), container);
}

/** The first element with `autofocus` that is shown in `root`. One in a closed dialog inside it does not count. */
export function autofocusIn(root: Element): HTMLElement | undefined {
  return descendantsOf(root).find(
    (element) => element.hasAttribute('autofocus') && !matches(element, ':disabled') && isShown(element),
  );
}

/** Sends the focus on from the guard at one end of a dialog, so that Tab goes round and not to the browser's toolbar. */
export function passFocusOn(dialog: HTMLElement, event: FocusEvent): void {
  const isAtStart = event.target === dialog.firstElementChild;
  const isLeaving = event.relatedTarget !== dialog && isWithin(event.relatedTarget, dialog);
  (tabStopsIn(dialog).at(isAtStart === isLeaving ? -1 : 0) ?? dialog).focus();
}

/** Makes a scroller a Tab stop while it has something to scroll and no stop of its own. Safari never does that itself. */
export function keepScrollerReachable(scroller: HTMLElement): void {
  const check = (): void => {
    if (scroller.scrollHeight > scroller.clientHeight && !tabStopsIn(scroller).length) scroller.tabIndex = 0;
    else scroller.removeAttribute('tabindex');
  };
  new ResizeObserver(check).observe(scroller);
  scroller.addEventListener('slotchange', () => requestAnimationFrame(check));
}
