export { MdFilledField } from '@material/web/field/filled-field.js';
