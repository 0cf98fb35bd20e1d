import { MdIconButton } from '@material/web/iconbutton/icon-button.js';
import { enhanceButton } from './fixes/buttons.js';
import { bindFlag } from './fixes/flags.js';

export { MdIconButton };

bindFlag('md-icon-button', MdIconButton, 'selected', ['change']);
enhanceButton(MdIconButton);
