export { MdSwitch } from '@material/web/switch/switch.js';
