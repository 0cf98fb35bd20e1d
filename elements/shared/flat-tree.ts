/** The elements that `element` is rendered inside, nearest first, through slots and shadow roots. */
export function ancestorsOf(element: Element): Element[] {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent instanceof Element ? [parent, ...ancestorsOf(parent)] : [];
}

/** The elements that are rendered as the children of `element`: its shadow root's, or a slot's assigned ones. */
export function childrenOf(element: Element): Element[] {
  return element instanceof HTMLSlotElement && element.assignedNodes().length
    ? element.assignedElements()
    : [...(element.shadowRoot ?? element).childNodes].filter((node) => node instanceof Element);
}

/** The elements that are rendered inside `element`, in order, through slots and shadow roots. */
export function descendantsOf(element: Element): HTMLElement[] {
  return childrenOf(element).flatMap((child) => [child as HTMLElement, ...descendantsOf(child)]);
}

export function isRendered(element: Element): boolean {
  return element.getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';
}

/** Whether an element has a scroll position of its own. The overflow of root and body goes to the window. */
export function isScrollContainer(element: Element): boolean {
  const { documentElement, body } = element.ownerDocument;
  if (element === documentElement) return false;
  if (element === body && getComputedStyle(documentElement).overflowY === 'visible') return false;
  return /auto|scroll/.test(getComputedStyle(element).overflowY);
}

/** The nearest ancestor that has something to scroll, else the document's scrolling element. */
export function scrollerOf(element: Element): Element {
  const { scrollingElement, documentElement } = element.ownerDocument;
  const scrolls = (node: Element): boolean =>
    isScrollContainer(node) && node.scrollHeight > node.clientHeight;
  return ancestorsOf(element).find(scrolls) ?? scrollingElement ?? documentElement;
}
