// What is on the screen, found by hit tests: no event tells of a dialog in someone else's shadow root.
import { focusedElement, matches } from '../../core/support/dom.js';
import { ancestorsOf, isRendered } from './flat-tree.js';

function lineOf(element: Element | null): Element[] {
  return element ? [element, ...ancestorsOf(element)] : [];
}

/** The topmost element at a point of the window, then those that it is rendered inside. */
export function lineAt(x: number, y: number): Element[] {
  let element = document.elementFromPoint(x, y);
  for (let inner; (inner = element?.shadowRoot?.elementFromPoint(x, y)) && inner !== element;) {
    if (inner.getRootNode() !== element!.shadowRoot) break;
    element = inner;
  }
  return lineOf(element);
}

/** The topmost modal dialog. Everything outside it is inert, in the top layer or not. */
export function topModal(): Element | undefined {
  const isModal = (element: Element): boolean => matches(element, 'dialog:modal');
  return lineAt(innerWidth / 2, innerHeight - 4).find(isModal) ?? lineOf(focusedElement()).find(isModal);
}

/** Where an overlay with no place of its own goes: inside the app's theme, if it has one. */
export function pageContainer(): Element {
  const isTheme = (element: Element): boolean => element.localName === 'md-theme';
  return (
    lineOf(focusedElement()).findLast(isTheme) ??
    lineAt(innerWidth / 2, innerHeight / 2).findLast(isTheme) ??
    [...document.querySelectorAll('md-theme')].find(isRendered) ??
    document.body
  );
}
