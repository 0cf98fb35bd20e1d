export { MdElevation } from '@material/web/elevation/elevation.js';
