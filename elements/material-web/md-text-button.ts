import { MdTextButton } from '@material/web/button/text-button.js';
import { enhanceButton } from './fixes/buttons.js';

export { MdTextButton };

enhanceButton(MdTextButton);
