export { MdOutlinedSelect } from '@material/web/select/outlined-select.js';
