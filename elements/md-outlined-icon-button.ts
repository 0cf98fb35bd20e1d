import { MdOutlinedIconButton } from '@material/web/iconbutton/outlined-icon-button.js';
import { followFieldsets } from './material/fieldsets.js';
import { bindFlag } from './material/flags.js';

export { MdOutlinedIconButton };

bindFlag('md-outlined-icon-button', MdOutlinedIconButton, 'selected', ['change']);
followFieldsets(MdOutlinedIconButton);
