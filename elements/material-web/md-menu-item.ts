import { MdMenuItem } from '@material/web/menu/menu-item.js';
import { introduceLateItems } from './fixes/lists.js';

export { MdMenuItem };

introduceLateItems(MdMenuItem);
