import { MdOutlinedButton } from '@material/web/button/outlined-button.js';
import { followFieldsets } from './material/fieldsets.js';

export { MdOutlinedButton };

followFieldsets(MdOutlinedButton);
