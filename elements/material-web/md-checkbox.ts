import { MdCheckbox } from '@material/web/checkbox/checkbox.js';
import { followFieldsets } from './fixes/fieldsets.js';
import { forgetPrivateValues } from './fixes/restoring.js';
import { bindFlag, bindGroup, syncInnerInput } from './fixes/flags.js';
import { afterRender } from '../shared/material-hooks.js';

export { MdCheckbox };

bindFlag('md-checkbox', MdCheckbox, 'checked', ['change']);
bindFlag('md-checkbox', MdCheckbox, 'indeterminate', ['change']);
bindGroup('md-checkbox', MdCheckbox);
afterRender(MdCheckbox, (checkbox) => syncInnerInput(checkbox, checkbox.checked));
followFieldsets(MdCheckbox);
forgetPrivateValues(MdCheckbox);
