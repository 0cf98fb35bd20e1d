import { MdOutlinedTextField } from '@material/web/textfield/outlined-text-field.js';
import { followFieldsets } from './material/fieldsets.js';
import { enhanceTextField } from './material/text-fields.js';

export { MdOutlinedTextField };

enhanceTextField('md-outlined-text-field', MdOutlinedTextField);
followFieldsets(MdOutlinedTextField);
