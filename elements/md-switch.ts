import { MdSwitch } from '@material/web/switch/switch.js';
import { followFieldsets } from './material/fieldsets.js';
import { bindFlag, syncInnerInput } from './material/flags.js';
import { afterRender } from './material/hooks.js';

export { MdSwitch };

bindFlag('md-switch', MdSwitch, 'selected', ['change']);
afterRender(MdSwitch, (control) => syncInnerInput(control, control.selected));
followFieldsets(MdSwitch);
