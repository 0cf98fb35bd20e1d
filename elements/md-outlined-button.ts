export { MdOutlinedButton } from '@material/web/button/outlined-button.js';
