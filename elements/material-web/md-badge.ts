export { MdBadge } from '@material/web/labs/badge/badge.js';
