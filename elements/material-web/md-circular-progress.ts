export { MdCircularProgress } from '@material/web/progress/circular-progress.js';
