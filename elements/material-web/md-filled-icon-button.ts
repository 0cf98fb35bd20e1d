import { MdFilledIconButton } from '@material/web/iconbutton/filled-icon-button.js';
import { enhanceButton } from './fixes/buttons.js';
import { bindFlag } from './fixes/flags.js';

export { MdFilledIconButton };

bindFlag('md-filled-icon-button', MdFilledIconButton, 'selected', ['change']);
enhanceButton(MdFilledIconButton);
