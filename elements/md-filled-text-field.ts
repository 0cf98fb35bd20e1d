import { MdFilledTextField } from '@material/web/textfield/filled-text-field.js';
import { followFieldsets } from './material/fieldsets.js';
import { enhanceTextField } from './material/text-fields.js';

export { MdFilledTextField };

enhanceTextField('md-filled-text-field', MdFilledTextField);
followFieldsets(MdFilledTextField);
