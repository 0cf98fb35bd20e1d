import { MdFilledIconButton } from '@material/web/iconbutton/filled-icon-button.js';
import { followFieldsets } from './fixes/fieldsets.js';
import { bindFlag } from './fixes/flags.js';

export { MdFilledIconButton };

bindFlag('md-filled-icon-button', MdFilledIconButton, 'selected', ['change']);
followFieldsets(MdFilledIconButton);
