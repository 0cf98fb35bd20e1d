import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/md-multi-select.js';

const kinds = ['Bolt', 'Nut', 'Rivet', 'Screw', 'Washer'];

class PartPicker extends GolymerElement {
  static is = 'part-picker';
  static template = html`
    <md-multi-select label="Parts" variant="outlined" items="[[parts]]" value="{{ids}}"></md-multi-select>
    <p>Ids: [[ids.join(', ') || 'none']]</p>
  `;

  parts = Array.from({ length: 10_000 }, (_, id) => ({ id, name: `${kinds[id % kinds.length]} ${id}` }));
  ids = [2, 4711];
}
define(PartPicker);
