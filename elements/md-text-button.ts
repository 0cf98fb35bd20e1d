export { MdTextButton } from '@material/web/button/text-button.js';
