export { MdOutlinedIconButton } from '@material/web/iconbutton/outlined-icon-button.js';
