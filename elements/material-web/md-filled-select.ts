import { MdFilledSelect } from '@material/web/select/filled-select.js';
import { followFieldsets } from './fixes/fieldsets.js';
import { enhanceSelect } from './fixes/selects.js';

export { MdFilledSelect };

enhanceSelect('md-filled-select', MdFilledSelect);
followFieldsets(MdFilledSelect);
