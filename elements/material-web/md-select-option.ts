export { MdSelectOption } from '@material/web/select/select-option.js';
