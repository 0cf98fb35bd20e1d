import { bindSelect } from './material/selects.js';

export { MdFilledSelect } from '@material/web/select/filled-select.js';

bindSelect('md-filled-select');
