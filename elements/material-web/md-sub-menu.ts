import { MdSubMenu } from '@material/web/menu/sub-menu.js';
import type { MdMenu } from './md-menu.js';
import './md-menu.js';

export { MdSubMenu };

// A submenu is a child of its parent's scroller, which clips it anywhere but in the top layer.
const { show } = MdSubMenu.prototype;
MdSubMenu.prototype.show = function (this: MdSubMenu): Promise<void> {
  const menu = this.menu as MdMenu | null;
  if (menu) menu.positioning = 'popover';
  return show.call(this);
};
