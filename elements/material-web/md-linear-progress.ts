export { MdLinearProgress } from '@material/web/progress/linear-progress.js';
