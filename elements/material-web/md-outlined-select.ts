import { MdOutlinedSelect } from '@material/web/select/outlined-select.js';
import { followFieldsets } from './fixes/fieldsets.js';
import { bindSelect } from './fixes/selects.js';

export { MdOutlinedSelect };

bindSelect('md-outlined-select');
followFieldsets(MdOutlinedSelect);
