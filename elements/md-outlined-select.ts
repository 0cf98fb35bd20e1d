import { bindSelect } from './material/selects.js';

export { MdOutlinedSelect } from '@material/web/select/outlined-select.js';

bindSelect('md-outlined-select');
