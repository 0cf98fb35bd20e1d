import { isRendered } from '../shared/flat-tree.js';
import { lineAt } from '../shared/screen.js';

/** The height of a navigation bar along the bottom of the screen. */
export function navBarHeight(): number {
  const bar = lineAt(innerWidth / 2, innerHeight - 4).find((element) => element.localName === 'md-nav-bar');
  return bar ? innerHeight - bar.getBoundingClientRect().top : 0;
}

/** Puts a node in a dialog: after its content and, if it has focus traps at its ends, between them. */
export function insertInDialog(dialog: Element, node: Element): void {
  const slots = [...dialog.querySelectorAll(':scope :not(slot) > slot, :scope > slot')];
  const last = slots.findLast((slot) => isRendered(slot.parentElement!));
  if (last) last.after(node);
  else dialog.insertBefore(node, dialog.querySelector(':scope > .focus-trap:last-child'));
}
