export { MdSuggestionChip } from '@material/web/chips/suggestion-chip.js';
