import { MdFilledTonalIconButton } from '@material/web/iconbutton/filled-tonal-icon-button.js';
import { bindFlag } from './material/flags.js';

export { MdFilledTonalIconButton };

bindFlag('md-filled-tonal-icon-button', MdFilledTonalIconButton, 'selected', ['change']);
