import { MdElevatedButton } from '@material/web/button/elevated-button.js';
import { enhanceButton } from './fixes/buttons.js';

export { MdElevatedButton };

enhanceButton(MdElevatedButton);
