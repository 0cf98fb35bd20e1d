/** The elements inside a node, those of open shadow roots too. */
export function elementsIn(root: Element | ShadowRoot): Element[] {
  const own = root instanceof Element && root.shadowRoot ? elementsIn(root.shadowRoot) : [];
  const inner = [...root.querySelectorAll('*')];
  return [
    ...own,
    ...inner.flatMap((element) => [element, ...(element.shadowRoot ? elementsIn(element.shadowRoot) : [])]),
  ];
}

/** Read from the prototype, as an app's element may have a field of that name. */
export function isConnected(node: Node): boolean {
  return Reflect.get(Node.prototype, 'isConnected', node);
}
