import { bindTabs } from './fixes/tabs.js';
import './md-primary-tab.js';
import './md-secondary-tab.js';

export { MdTabs } from '@material/web/tabs/tabs.js';

bindTabs();
