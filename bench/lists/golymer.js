import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/md-multi-select.js';
import 'golymer/elements/md-tree.js';

export class PartPicker extends GolymerElement {
  static is = 'part-picker';
  static template = html`<md-multi-select
    id="field"
    name="parts"
    label="Parts"
    items="[[items]]"
    value="{{ids}}"
  ></md-multi-select>`;

  items = [];
  ids = [];
}
define(PartPicker);

export class PartTree extends GolymerElement {
  static is = 'part-tree';
  static template = html`
    <md-tree
      id="tree"
      style="height: 580px"
      label="Parts"
      items="[[items]]"
      item-value="id"
      expanded="{{open}}"
    >
      <template><b>[[item.label]]</b></template>
    </md-tree>
  `;

  items = [];
  open = [];
}
define(PartTree);
