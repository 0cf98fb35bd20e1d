import { MdFilledIconButton } from '@material/web/iconbutton/filled-icon-button.js';
import { followFieldsets } from './material/fieldsets.js';
import { bindFlag } from './material/flags.js';

export { MdFilledIconButton };

bindFlag('md-filled-icon-button', MdFilledIconButton, 'selected', ['change']);
followFieldsets(MdFilledIconButton);
