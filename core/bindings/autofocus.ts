import { focusedElement } from '../support/dom.js';

type Candidate = HTMLElement & { updateComplete?: Promise<unknown> };

const candidates: Candidate[] = [];

async function focusFirst(focusedBefore: Element | null): Promise<void> {
  const hasMoved = (): boolean => ![focusedBefore, document.body].includes(focusedElement());
  for (const element of candidates.splice(0)) {
    if (!element.isConnected || !element.hasAttribute('autofocus')) continue;
    if (element.updateComplete) await element.updateComplete;
    // An earlier candidate, or the program, has moved the focus.
    if (hasMoved()) return;
    // WebKit would scroll a frame later, and so undo the position that a router restores.
    element.focus({ preventScroll: true });
    if (hasMoved()) element.scrollIntoView?.({ block: 'nearest' });
  }
}

/** The browser honours `autofocus` once a page. Of the elements stamped together, the first that can takes the focus. */
export function focusSoon(element: HTMLElement): void {
  if (candidates.push(element) === 1) void Promise.resolve(focusedElement()).then(focusFirst);
}
