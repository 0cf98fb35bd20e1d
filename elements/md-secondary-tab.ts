export { MdSecondaryTab } from '@material/web/tabs/secondary-tab.js';
