export { MdIcon } from '@material/web/icon/icon.js';
