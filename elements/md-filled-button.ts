import { MdFilledButton } from '@material/web/button/filled-button.js';
import { followFieldsets } from './material/fieldsets.js';

export { MdFilledButton };

followFieldsets(MdFilledButton);
