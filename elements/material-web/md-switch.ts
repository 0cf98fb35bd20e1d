import { MdSwitch } from '@material/web/switch/switch.js';
import { followFieldsets } from './fixes/fieldsets.js';
import { forgetPrivateValues } from './fixes/restoring.js';
import { bindFlag, syncInnerInput } from './fixes/flags.js';
import { afterRender } from '../shared/material-hooks.js';

export { MdSwitch };

bindFlag('md-switch', MdSwitch, 'selected', ['change']);
afterRender(MdSwitch, (control) => syncInnerInput(control, control.selected));
followFieldsets(MdSwitch);
forgetPrivateValues(MdSwitch);
