import { MdFilledTonalIconButton } from '@material/web/iconbutton/filled-tonal-icon-button.js';
import { enhanceButton } from './fixes/buttons.js';
import { bindFlag } from './fixes/flags.js';

export { MdFilledTonalIconButton };

bindFlag('md-filled-tonal-icon-button', MdFilledTonalIconButton, 'selected', ['change']);
enhanceButton(MdFilledTonalIconButton);
