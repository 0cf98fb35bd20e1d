export { MdMenu } from '@material/web/menu/menu.js';
