/** The parent, or the host of a shadow root. */
export function parentOf(node: Node): Node | null {
  return node instanceof ShadowRoot ? node.host : node.parentNode;
}

/** The parent as the page is rendered, which for slotted content is its slot. */
export function renderedParentOf(node: Node): Node | null {
  return (node as Element).assignedSlot ?? parentOf(node);
}

export function isInside(node: Node | null, ancestor: Node): boolean {
  while (node && node !== ancestor) node = renderedParentOf(node);
  return node !== null;
}

/** The elements rendered under `root` that match, in order, through open shadow roots and slots. */
export function* allRendered(root: Element, isWanted: (element: Element) => boolean): Generator<Element> {
  const slotted = root instanceof HTMLSlotElement ? root.assignedElements() : [];
  for (const child of slotted.length ? slotted : (root.shadowRoot ?? root).childNodes) {
    if (!(child instanceof Element)) continue;
    if (isWanted(child) && child.getClientRects().length) yield child;
    yield* allRendered(child, isWanted);
  }
}
