import { MdOutlinedButton } from '@material/web/button/outlined-button.js';
import { followFieldsets } from './fixes/fieldsets.js';

export { MdOutlinedButton };

followFieldsets(MdOutlinedButton);
