export { MdFilledButton } from '@material/web/button/filled-button.js';
