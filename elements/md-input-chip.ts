import { MdInputChip } from '@material/web/chips/input-chip.js';
import { leaveRemovalToModel } from './material/chips.js';
import { bindFlag } from './material/flags.js';

export { MdInputChip };

bindFlag('md-input-chip', MdInputChip, 'selected', []);
leaveRemovalToModel(MdInputChip);
