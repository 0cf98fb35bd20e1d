import { MdRadio } from '@material/web/radio/radio.js';
import { followFieldsets } from './material/fieldsets.js';
import { bindFlag, bindGroup } from './material/flags.js';

export { MdRadio };

bindFlag('md-radio', MdRadio, 'checked', ['change']);
bindGroup('md-radio', MdRadio);
followFieldsets(MdRadio);
