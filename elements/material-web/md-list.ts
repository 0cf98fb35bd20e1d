import { MdList } from '@material/web/list/list.js';
import { allowDelegateRows } from './fixes/lists.js';
import './md-list-item.js';

export { MdList };

allowDelegateRows(MdList);
