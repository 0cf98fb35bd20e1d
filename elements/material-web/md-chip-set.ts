export { MdChipSet } from '@material/web/chips/chip-set.js';
