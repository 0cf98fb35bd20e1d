export { MdCheckbox } from '@material/web/checkbox/checkbox.js';
