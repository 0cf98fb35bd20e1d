import 'golymer/elements/md-button.js';
import 'golymer/elements/md-date-picker.js';
import 'golymer/elements/md-filled-button.js';
import 'golymer/elements/md-input.js';

/** Each control beside the simplest one that looks like it, with the text that both must show. */
export const pairs = {
  'md-button / md-filled-button': {
    control: '<md-button variant="filled">Save</md-button>',
    baseline: '<md-filled-button>Save</md-filled-button>',
    text: 'Save',
  },
  'closed md-date-picker / md-input': {
    control: '<md-date-picker label="Day" value="2027-03-05"></md-date-picker>',
    baseline: '<md-input label="Day" value="03/05/2027"></md-input>',
    text: '03/05/2027',
  },
};
