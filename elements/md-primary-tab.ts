export { MdPrimaryTab } from '@material/web/tabs/primary-tab.js';
