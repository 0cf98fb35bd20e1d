import { MdIconButton } from '@material/web/iconbutton/icon-button.js';
import { followFieldsets } from './fixes/fieldsets.js';
import { bindFlag } from './fixes/flags.js';

export { MdIconButton };

bindFlag('md-icon-button', MdIconButton, 'selected', ['change']);
followFieldsets(MdIconButton);
