import { MdFilterChip } from '@material/web/chips/filter-chip.js';
import { leaveRemovalToModel } from './material/chips.js';
import { bindFlag } from './material/flags.js';

export { MdFilterChip };

bindFlag('md-filter-chip', MdFilterChip, 'selected', ['click']);
leaveRemovalToModel(MdFilterChip);
