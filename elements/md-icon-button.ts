import { MdIconButton } from '@material/web/iconbutton/icon-button.js';
import { bindFlag } from './material/flags.js';

export { MdIconButton };

bindFlag('md-icon-button', MdIconButton, 'selected', ['change']);
