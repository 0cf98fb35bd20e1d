import { MdFilledTextField } from '@material/web/textfield/filled-text-field.js';
import { followFieldsets } from './fixes/fieldsets.js';
import { enhanceTextField } from './fixes/text-fields.js';

export { MdFilledTextField };

enhanceTextField('md-filled-text-field', MdFilledTextField);
followFieldsets(MdFilledTextField);
