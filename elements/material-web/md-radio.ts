import { MdRadio } from '@material/web/radio/radio.js';
import { followFieldsets } from './fixes/fieldsets.js';
import { forgetPrivateValues } from './fixes/restoring.js';
import { bindFlag, bindGroup } from './fixes/flags.js';

export { MdRadio };

bindFlag('md-radio', MdRadio, 'checked', ['change']);
bindGroup('md-radio', MdRadio);
followFieldsets(MdRadio);
forgetPrivateValues(MdRadio);
