import { MdFilledTextField } from '@material/web/textfield/filled-text-field.js';
import { enhanceTextField } from './material/text-fields.js';

export { MdFilledTextField };

enhanceTextField('md-filled-text-field', MdFilledTextField);
