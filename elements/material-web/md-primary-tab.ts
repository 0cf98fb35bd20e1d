import { MdPrimaryTab } from '@material/web/tabs/primary-tab.js';
import { introduceLateTabs } from './fixes/tabs.js';

export { MdPrimaryTab };

introduceLateTabs(MdPrimaryTab);
