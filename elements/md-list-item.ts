export { MdListItem } from '@material/web/list/list-item.js';
