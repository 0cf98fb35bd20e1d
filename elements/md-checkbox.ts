import { MdCheckbox } from '@material/web/checkbox/checkbox.js';
import { followFieldsets } from './material/fieldsets.js';
import { bindFlag, bindGroup, syncInnerInput } from './material/flags.js';
import { afterRender } from './material/hooks.js';

export { MdCheckbox };

bindFlag('md-checkbox', MdCheckbox, 'checked', ['change']);
bindFlag('md-checkbox', MdCheckbox, 'indeterminate', ['change']);
bindGroup('md-checkbox', MdCheckbox);
afterRender(MdCheckbox, (checkbox) => syncInnerInput(checkbox, checkbox.checked));
followFieldsets(MdCheckbox);
