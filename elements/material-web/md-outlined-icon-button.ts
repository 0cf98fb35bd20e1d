import { MdOutlinedIconButton } from '@material/web/iconbutton/outlined-icon-button.js';
import { followFieldsets } from './fixes/fieldsets.js';
import { bindFlag } from './fixes/flags.js';

export { MdOutlinedIconButton };

bindFlag('md-outlined-icon-button', MdOutlinedIconButton, 'selected', ['change']);
followFieldsets(MdOutlinedIconButton);
