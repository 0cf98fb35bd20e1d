// Small DOM questions that the core, the elements and the router all ask.

type MaybeElement = Element | null | undefined;

/** An app's element may have a field called `matches`, which hides the method. */
export function matches(element: MaybeElement, selector: string): boolean {
  return !!element && Element.prototype.matches.call(element, selector);
}

/** An app's element may have a field called `closest`, which hides the method. */
export function closest(element: MaybeElement, selector: string): Element | null {
  return element ? Element.prototype.closest.call(element, selector) : null;
}

/** The focused element, however deep in shadow roots. */
export function focusedElement(): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}
