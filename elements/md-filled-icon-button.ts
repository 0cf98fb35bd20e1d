export { MdFilledIconButton } from '@material/web/iconbutton/filled-icon-button.js';
