import { MdOutlinedIconButton } from '@material/web/iconbutton/outlined-icon-button.js';
import { enhanceButton } from './fixes/buttons.js';
import { bindFlag } from './fixes/flags.js';

export { MdOutlinedIconButton };

bindFlag('md-outlined-icon-button', MdOutlinedIconButton, 'selected', ['change']);
enhanceButton(MdOutlinedIconButton);
