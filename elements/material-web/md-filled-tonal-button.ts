import { MdFilledTonalButton } from '@material/web/button/filled-tonal-button.js';
import { followFieldsets } from './fixes/fieldsets.js';

export { MdFilledTonalButton };

followFieldsets(MdFilledTonalButton);
