export { MdFilledSelect } from '@material/web/select/filled-select.js';
