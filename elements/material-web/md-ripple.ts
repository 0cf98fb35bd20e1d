export { MdRipple } from '@material/web/ripple/ripple.js';
