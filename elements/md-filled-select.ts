import { MdFilledSelect } from '@material/web/select/filled-select.js';
import { followFieldsets } from './material/fieldsets.js';
import { bindSelect } from './material/selects.js';

export { MdFilledSelect };

bindSelect('md-filled-select');
followFieldsets(MdFilledSelect);
