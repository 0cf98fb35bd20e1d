import { MdInputChip } from '@material/web/chips/input-chip.js';
import { leaveRemovalToModel } from './fixes/chips.js';
import { bindFlag } from './fixes/flags.js';

export { MdInputChip };

bindFlag('md-input-chip', MdInputChip, 'selected', []);
leaveRemovalToModel(MdInputChip);
