import { MdFilledSelect } from '@material/web/select/filled-select.js';
import { followFieldsets } from './fixes/fieldsets.js';
import { bindSelect } from './fixes/selects.js';

export { MdFilledSelect };

bindSelect('md-filled-select');
followFieldsets(MdFilledSelect);
