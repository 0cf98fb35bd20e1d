// An app's element may have a field called `matches` or `closest`, which hides the method.

type MaybeElement = Element | null | undefined;

export function matches(element: MaybeElement, selector: string): boolean {
  return !!element && Element.prototype.matches.call(element, selector);
}

export function closest(element: MaybeElement, selector: string): Element | null {
  return element ? Element.prototype.closest.call(element, selector) : null;
}
