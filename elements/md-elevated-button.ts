import { MdElevatedButton } from '@material/web/button/elevated-button.js';
import { followFieldsets } from './material/fieldsets.js';

export { MdElevatedButton };

followFieldsets(MdElevatedButton);
