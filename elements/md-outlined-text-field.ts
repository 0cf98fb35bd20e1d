export { MdOutlinedTextField } from '@material/web/textfield/outlined-text-field.js';
