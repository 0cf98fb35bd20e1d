import { MdElevatedButton } from '@material/web/button/elevated-button.js';
import { followFieldsets } from './fixes/fieldsets.js';

export { MdElevatedButton };

followFieldsets(MdElevatedButton);
