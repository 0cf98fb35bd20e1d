import type { View } from '../../core/index.js';
import { focusedElement, matches } from '../../core/support/dom.js';

/**
 * The index of the row that the user is typing in, or -1. Such a row must stay where it is: any move ends an
 * input method's composition, and after `moveBefore` Firefox and Chromium 143 drop the keys that follow.
 */
export function editedRow(rows: (View | undefined)[], container: Node): number {
  let node: Node | null = focusedElement();
  if (!matches(node as Element, ':read-write, select')) return -1;
  while (node && node.parentNode !== container)
    node = (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host;
  return node ? rows.findIndex((row) => row?.nodes().includes(node as ChildNode)) : -1;
}

/**
 * Call it before nodes move, and its result after. Without `moveBefore` a node that moves loses the focus,
 * and even with it an editable element loses its caret.
 */
export function keepFocus(): () => void {
  const focused = focusedElement();
  const shadowRoots = [focused?.getRootNode()].filter((root) => root instanceof ShadowRoot);
  const range = focused?.isContentEditable && getSelection()!.getComposedRanges?.({ shadowRoots })[0];
  return () => {
    // Focusing the body again would force a layout.
    if (focused !== document.body && document.activeElement === document.body)
      focused?.focus({ preventScroll: true });
    if (range && focusedElement() === focused)
      getSelection()!.setBaseAndExtent(
        range.startContainer,
        range.startOffset,
        range.endContainer,
        range.endOffset,
      );
  };
}
