import { MdTextButton } from '@material/web/button/text-button.js';
import { followFieldsets } from './material/fieldsets.js';

export { MdTextButton };

followFieldsets(MdTextButton);
