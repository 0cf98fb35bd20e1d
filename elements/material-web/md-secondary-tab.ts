import { MdSecondaryTab } from '@material/web/tabs/secondary-tab.js';
import { introduceLateTabs } from './fixes/tabs.js';

export { MdSecondaryTab };

introduceLateTabs(MdSecondaryTab);
