export { MdMenuItem } from '@material/web/menu/menu-item.js';
