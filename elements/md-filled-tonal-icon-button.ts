export { MdFilledTonalIconButton } from '@material/web/iconbutton/filled-tonal-icon-button.js';
