import { MdOutlinedButton } from '@material/web/button/outlined-button.js';
import { enhanceButton } from './fixes/buttons.js';

export { MdOutlinedButton };

enhanceButton(MdOutlinedButton);
