import { MdOutlinedSelect } from '@material/web/select/outlined-select.js';
import { followFieldsets } from './fixes/fieldsets.js';
import { enhanceSelect } from './fixes/selects.js';

export { MdOutlinedSelect };

enhanceSelect('md-outlined-select', MdOutlinedSelect);
followFieldsets(MdOutlinedSelect);
