import { MdListItem } from '@material/web/list/list-item.js';
import { introduceLateItems } from './material/lists.js';

export { MdListItem };

introduceLateItems(MdListItem);
