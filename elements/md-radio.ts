export { MdRadio } from '@material/web/radio/radio.js';
