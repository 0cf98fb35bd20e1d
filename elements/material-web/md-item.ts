export { MdItem } from '@material/web/labs/item/item.js';
