import { MdOutlinedTextField } from '@material/web/textfield/outlined-text-field.js';
import { followFieldsets } from './fixes/fieldsets.js';
import { enhanceTextField } from './fixes/text-fields.js';

export { MdOutlinedTextField };

enhanceTextField('md-outlined-text-field', MdOutlinedTextField);
followFieldsets(MdOutlinedTextField);
