export { MdInputChip } from '@material/web/chips/input-chip.js';
