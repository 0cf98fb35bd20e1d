import { MdMenuItem } from '@material/web/menu/menu-item.js';
import { introduceLateItems } from './material/lists.js';

export { MdMenuItem };

introduceLateItems(MdMenuItem);
