import { MdTextButton } from '@material/web/button/text-button.js';
import { followFieldsets } from './fixes/fieldsets.js';

export { MdTextButton };

followFieldsets(MdTextButton);
