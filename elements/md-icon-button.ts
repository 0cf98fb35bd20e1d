import { MdIconButton } from '@material/web/iconbutton/icon-button.js';
import { followFieldsets } from './material/fieldsets.js';
import { bindFlag } from './material/flags.js';

export { MdIconButton };

bindFlag('md-icon-button', MdIconButton, 'selected', ['change']);
followFieldsets(MdIconButton);
