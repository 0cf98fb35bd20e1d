export { MdList } from '@material/web/list/list.js';
