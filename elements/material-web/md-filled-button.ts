import { MdFilledButton } from '@material/web/button/filled-button.js';
import { enhanceButton } from './fixes/buttons.js';

export { MdFilledButton };

enhanceButton(MdFilledButton);
