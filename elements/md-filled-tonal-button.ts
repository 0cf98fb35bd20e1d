export { MdFilledTonalButton } from '@material/web/button/filled-tonal-button.js';
