import { MdMenu } from '@material/web/menu/menu.js';
import { bindFlag } from './fixes/flags.js';
import { afterRender } from '../shared/material-hooks.js';
import { allowDelegateRows } from './fixes/lists.js';
import { mendMenus } from './fixes/menus.js';
import './md-menu-item.js';

export { MdMenu };

bindFlag('md-menu', MdMenu, 'open', ['opened', 'closed']);
allowDelegateRows(MdMenu);
mendMenus(MdMenu);

// When a menu opens while it is closing, the end of that closing hides it.
afterRender(MdMenu, (menu, changes) => {
  if (!menu.open || !changes.has('open')) return;
  requestAnimationFrame(() => {
    if (!menu.getClientRects().length) menu.reposition();
  });
});
