/** The parent, or the host of a shadow root. */
export function parentOf(node: Node): Node | null {
  return node instanceof ShadowRoot ? node.host : node.parentNode;
}

export function isInside(node: Node | null, ancestor: Node): boolean {
  while (node && node !== ancestor) node = parentOf(node);
  return node !== null;
}

/** The first rendered element under `root` that matches, looking into open shadow roots too. */
export function findRendered(root: Element, matches: (element: Element) => boolean): Element | undefined {
  for (const child of [...(root.shadowRoot?.children ?? []), ...root.children]) {
    if (matches(child) && child.getClientRects().length) return child;
    const found = findRendered(child, matches);
    if (found) return found;
  }
  return undefined;
}
