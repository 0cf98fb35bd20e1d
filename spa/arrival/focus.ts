import { focusedElement, matches } from '../../core/support/dom.js';
import { allRendered, isInside } from './tree.js';

/**
 * Moves the focus into a new page, so that a screen reader announces it and Tab goes on from there.
 * Handlers and route lists do not say where their page is: the main landmark stands for it.
 */
export function focusPage(page: Element | undefined, focusBefore: Element | null): void {
  const find = (root: Element, selector: string): Element | undefined =>
    allRendered(root, (element) => matches(element, selector)).next().value;
  const region = page ?? find(document.body, 'main, [role=main]');
  const root = region ?? document.body;

  const focused = focusedElement();
  const pageTookFocus = focused !== focusBefore && focused !== document.body && isInside(focused, root);
  if (pageTookFocus) return;

  const autofocus = find(root, '[autofocus]') as HTMLElement | undefined;
  autofocus?.focus({ preventScroll: true });
  if (autofocus && isInside(focusedElement(), autofocus)) return;

  const heading = find(root, 'h1') ?? (region && find(region, 'h2, h3, [role=heading]'));
  // An element with `display: contents` cannot take the focus, so the last resort is its router.
  for (const target of [heading, region, page?.parentElement]) {
    if (target instanceof HTMLElement && takeFocus(target)) return;
  }
}

/** Makes Tab, and a screen reader, go on from `target`. */
export function startTabbingAt(target: Element): void {
  if ((target instanceof HTMLElement || target instanceof SVGElement) && takeFocus(target)) return;
  // It cannot have the focus, like a disabled control. Tab also goes on from where a focused node was removed.
  const marker = Object.assign(document.createElement('span'), { tabIndex: -1, slot: target.slot });
  target.parentNode?.insertBefore(marker, target);
  marker.focus({ preventScroll: true });
  marker.remove();
}

function takeFocus(element: HTMLElement | SVGElement): boolean {
  element.focus({ preventScroll: true });
  // The body counts as the focused element whenever there is none.
  if (matches(element, ':focus') || (focusedElement() === element && element !== document.body)) return true;
  if (element.hasAttribute('tabindex')) return false;

  const outline = element.style.outline;
  const undo = (): void => {
    element.removeAttribute('tabindex');
    element.style.outline = outline;
  };
  // On a shadow host, a negative index would take everything inside out of the tab order.
  element.tabIndex = element.shadowRoot ? 0 : -1;
  element.style.outline = 'none';
  element.focus({ preventScroll: true });
  const taken = focusedElement() === element;
  if (taken) element.addEventListener('blur', undo, { once: true });
  else undo();
  return taken;
}
