import { MdFilledTonalButton } from '@material/web/button/filled-tonal-button.js';
import { enhanceButton } from './fixes/buttons.js';

export { MdFilledTonalButton };

enhanceButton(MdFilledTonalButton);
