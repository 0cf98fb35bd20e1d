import { MdMenu } from '@material/web/menu/menu.js';
import { bindFlag } from './material/flags.js';
import { allowDelegateRows } from './material/lists.js';
import './md-menu-item.js';

export { MdMenu };

bindFlag('md-menu', MdMenu, 'open', ['opened', 'closed']);
allowDelegateRows(MdMenu);
