export { MdBrandedFab } from '@material/web/fab/branded-fab.js';
