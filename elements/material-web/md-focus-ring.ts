export { MdFocusRing } from '@material/web/focus/md-focus-ring.js';
