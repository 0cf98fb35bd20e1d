import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-chip-set.js';
import 'golymer/elements/md-input.js';
import 'golymer/elements/md-input-chip.js';

class TagEditor extends GolymerElement {
  static is = 'tag-editor';

  static template = html`
    <form on-submit.prevent="add" style="margin-bottom: 16px">
      <md-input label="New tag" supporting-text="Enter adds it" value="{{draft}}"></md-input>
    </form>
    <md-chip-set aria-label="Tags">
      <dom-repeat items="[[tags]]">
        <template><md-input-chip label="[[item]]" on-remove="drop(index)"></md-input-chip></template>
      </dom-repeat>
    </md-chip-set>
  `;

  tags = ['Coast', 'Cliffs', 'Half day'];
  draft = '';

  add(): void {
    if (this.draft.trim()) this.tags.push(this.draft.trim());
    this.draft = '';
  }

  drop(index: number): void {
    this.tags.splice(index, 1);
  }
}
define(TagEditor);
