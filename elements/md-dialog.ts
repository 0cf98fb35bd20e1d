export { MdDialog } from '@material/web/dialog/dialog.js';
