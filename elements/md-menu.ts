import { MdMenu } from '@material/web/menu/menu.js';
import { bindFlag } from './material/flags.js';
import { afterRender } from './material/hooks.js';
import { allowDelegateRows } from './material/lists.js';
import './md-menu-item.js';

export { MdMenu };

bindFlag('md-menu', MdMenu, 'open', ['opened', 'closed']);
allowDelegateRows(MdMenu);

// When a menu opens while it is closing, the end of that closing hides it.
afterRender(MdMenu, (menu, changes) => {
  if (!menu.open || !changes.has('open')) return;
  requestAnimationFrame(() => {
    if (!menu.getClientRects().length) menu.reposition();
  });
});
