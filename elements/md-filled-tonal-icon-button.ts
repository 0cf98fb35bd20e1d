import { MdFilledTonalIconButton } from '@material/web/iconbutton/filled-tonal-icon-button.js';
import { followFieldsets } from './material/fieldsets.js';
import { bindFlag } from './material/flags.js';

export { MdFilledTonalIconButton };

bindFlag('md-filled-tonal-icon-button', MdFilledTonalIconButton, 'selected', ['change']);
followFieldsets(MdFilledTonalIconButton);
