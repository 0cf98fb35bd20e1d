export { MdOutlinedField } from '@material/web/field/outlined-field.js';
