export { MdDivider } from '@material/web/divider/divider.js';
