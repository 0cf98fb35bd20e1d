import { MdListItem } from '@material/web/list/list-item.js';
import { introduceLateItems } from './fixes/lists.js';

export { MdListItem };

introduceLateItems(MdListItem);
