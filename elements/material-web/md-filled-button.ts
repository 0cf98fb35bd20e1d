import { MdFilledButton } from '@material/web/button/filled-button.js';
import { followFieldsets } from './fixes/fieldsets.js';

export { MdFilledButton };

followFieldsets(MdFilledButton);
