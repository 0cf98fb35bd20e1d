export { MdFab } from '@material/web/fab/fab.js';
