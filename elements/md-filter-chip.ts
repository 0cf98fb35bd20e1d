export { MdFilterChip } from '@material/web/chips/filter-chip.js';
