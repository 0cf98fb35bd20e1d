import { focusedElement, matches } from '../../core/support/dom.js';
import { ancestorsOf, isRendered } from '../shared/flat-tree.js';

function elementAt(x: number, y: number): Element | null {
  let element = document.elementFromPoint(x, y);
  for (let inner; (inner = element?.shadowRoot?.elementFromPoint(x, y)) && inner !== element;) {
    if (inner.getRootNode() !== element!.shadowRoot) break;
    element = inner;
  }
  return element;
}

function lineOf(element: Element | null): Element[] {
  return element ? [element, ...ancestorsOf(element)] : [];
}

/** What a snackbar has to share the screen with. */
export interface Surroundings {
  /** The topmost modal dialog. Everything outside it is inert, in the top layer or not. */
  modal: Element | undefined;
  /** The height of a navigation bar along the bottom of the screen. */
  barHeight: number;
}

/** No event tells of a dialog in someone else's shadow root, but its backdrop is found by a hit test. */
export function lookAround(): Surroundings {
  const atBottom = lineOf(elementAt(innerWidth / 2, innerHeight - 4));
  const isModal = (element: Element): boolean => matches(element, 'dialog:modal');
  const bar = atBottom.find((element) => element.localName === 'md-nav-bar');
  return {
    modal: atBottom.find(isModal) ?? lineOf(focusedElement()).find(isModal),
    barHeight: bar ? innerHeight - bar.getBoundingClientRect().top : 0,
  };
}

/** Puts a node in a dialog: after its content and, if it has focus traps at its ends, between them. */
export function insertInDialog(dialog: Element, node: Element): void {
  const slots = [...dialog.querySelectorAll(':scope :not(slot) > slot, :scope > slot')];
  const last = slots.findLast((slot) => isRendered(slot.parentElement!));
  if (last) last.after(node);
  else dialog.append(node);
}

/** Where a snackbar with no place of its own goes: inside the app's theme, if it has one. */
export function pageContainer(): Element {
  const isTheme = (element: Element): boolean => element.localName === 'md-theme';
  return (
    lineOf(focusedElement()).findLast(isTheme) ??
    lineOf(elementAt(innerWidth / 2, innerHeight / 2)).findLast(isTheme) ??
    [...document.querySelectorAll('md-theme')].find(isRendered) ??
    document.body
  );
}
