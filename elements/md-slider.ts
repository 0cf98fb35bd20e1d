export { MdSlider } from '@material/web/slider/slider.js';
