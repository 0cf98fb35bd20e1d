export { MdTabs } from '@material/web/tabs/tabs.js';
