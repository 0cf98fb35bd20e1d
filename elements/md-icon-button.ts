export { MdIconButton } from '@material/web/iconbutton/icon-button.js';
