export { MdElevatedButton } from '@material/web/button/elevated-button.js';
