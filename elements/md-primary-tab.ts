import { MdPrimaryTab } from '@material/web/tabs/primary-tab.js';
import { introduceLateTabs } from './material/tabs.js';

export { MdPrimaryTab };

introduceLateTabs(MdPrimaryTab);
