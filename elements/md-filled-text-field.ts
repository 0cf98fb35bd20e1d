export { MdFilledTextField } from '@material/web/textfield/filled-text-field.js';
