import { MdOutlinedSelect } from '@material/web/select/outlined-select.js';
import { followFieldsets } from './material/fieldsets.js';
import { bindSelect } from './material/selects.js';

export { MdOutlinedSelect };

bindSelect('md-outlined-select');
followFieldsets(MdOutlinedSelect);
