// What a button that opens an md-menu does, for the split button and the FAB menu.
import type { CloseMenuEvent, MdMenu } from '@material/web/menu/menu.js';
import { isTabKey } from './tab-stops.js';

export type { CloseMenuEvent };

/** The down arrow opens the menu at its first item, and the up arrow at its last. Says whether it was such a key. */
export function aimMenu(menu: MdMenu, event: Event): boolean {
  const { key } = event as Partial<KeyboardEvent>;
  const isArrow = key === 'ArrowDown' || key === 'ArrowUp';
  if (isArrow) event.preventDefault();
  if (isArrow || event.type === 'click') menu.defaultFocus = key === 'ArrowUp' ? 'last-item' : 'first-item';
  return isArrow;
}

/** A menu item fires `click` for the mouse alone, so a handler of it would not work by keyboard. */
export function clickChosenItem({ detail: { initiator, reason } }: CloseMenuEvent): void {
  const isChosenByKey = reason.kind === 'keydown' && reason.key !== 'Escape';
  const item = initiator as HTMLElement & { href?: string };
  if (isChosenByKey && !item.href) item.click();
}

/** Tab leaves a menu from its button, as it would if the menu were closed. */
export function leaveByTab(event: KeyboardEvent, menu: MdMenu, button: HTMLElement): void {
  if (!isTabKey(event) || !menu.open) return;
  if (event.shiftKey) event.preventDefault();
  button.focus();
  menu.skipRestoreFocus = true;
  menu.close();
  void menu.updateComplete.then(() => (menu.skipRestoreFocus = false));
}
