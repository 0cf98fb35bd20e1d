import { MdFilterChip } from '@material/web/chips/filter-chip.js';
import { leaveRemovalToModel } from './fixes/chips.js';
import { bindFlag } from './fixes/flags.js';

export { MdFilterChip };

bindFlag('md-filter-chip', MdFilterChip, 'selected', ['click']);
leaveRemovalToModel(MdFilterChip);
