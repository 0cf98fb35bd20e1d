import { MdSecondaryTab } from '@material/web/tabs/secondary-tab.js';
import { introduceLateTabs } from './material/tabs.js';

export { MdSecondaryTab };

introduceLateTabs(MdSecondaryTab);
