/** Polymer registers these names whenever it is loaded, so golymer's elements make way. */
export const tags = new Map([
  ['dom-repeat', 'golymer-repeat'],
  ['dom-if', 'golymer-if'],
]);

/** Makes a golymer template use golymer's own elements. */
export function renameTags(content: DocumentFragment): void {
  for (const [taken, own] of tags) {
    for (const template of content.querySelectorAll(`template[is=${taken}]`))
      template.setAttribute('is', own);
    for (const element of content.querySelectorAll(taken)) {
      const renamed = element.ownerDocument.createElementNS(element.namespaceURI, own);
      for (const attribute of [...element.attributes])
        renamed.setAttributeNode(element.removeAttributeNode(attribute));
      renamed.append(...element.childNodes);
      element.replaceWith(renamed);
    }
  }
}
