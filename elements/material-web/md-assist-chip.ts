export { MdAssistChip } from '@material/web/chips/assist-chip.js';
