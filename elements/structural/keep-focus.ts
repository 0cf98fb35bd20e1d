import { focusedElement } from '../../core/support/dom.js';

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
