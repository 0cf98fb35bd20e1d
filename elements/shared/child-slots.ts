import { matches } from '../../core/support/dom.js';

/** The children that an element shows: not templates and the `dom-*` elements that stamp them, nor hidden ones. */
export function contentChildren(parent: Element): Element[] {
  return Array.from(parent.children)
    .filter((child) => !child.localName.startsWith('dom-'))
    .filter((child) => !matches(child, 'template, script, style, [hidden]'));
}

/** Gives each child to the slot of the same index. The shadow root must have `slotAssignment: 'manual'`. */
export function assignEach(
  slots: Iterable<HTMLSlotElement>,
  children: readonly (Element | undefined)[],
): void {
  [...slots].forEach((slot, index) => {
    const child = children[index];
    if (slot.assignedElements()[0] !== child) slot.assign(...(child ? [child] : []));
  });
}
