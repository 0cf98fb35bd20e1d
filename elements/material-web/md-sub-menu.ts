export { MdSubMenu } from '@material/web/menu/sub-menu.js';
