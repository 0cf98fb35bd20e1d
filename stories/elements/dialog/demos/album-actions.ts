import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/md-button.js';
import { showConfirm } from 'golymer/elements/md-dialog.js';
import 'golymer/elements/md-input.js';

class AlbumActions extends GolymerElement {
  static is = 'album-actions';

  static template = html`
    <p role="status">[[name]] has [[count]] photos.</p>
    <md-button variant="tonal" on-click="edit">Rename</md-button>
    <md-button on-click="empty">Delete the photos</md-button>

    <md-dialog open="{{isEditing}}" fullscreen="[[fullscreen]]">
      <span slot="headline">Rename the album</span>
      <form id="form" slot="content" method="dialog" on-submit="save">
        <md-input label="Name" required value="{{draft}}"></md-input>
      </form>
      <div slot="actions">
        <md-button on-click="cancel">Cancel</md-button>
        <md-button form="form">Save</md-button>
      </div>
    </md-dialog>
  `;

  fullscreen = false;
  isEditing = false;
  name = 'Coast walk';
  draft = '';
  count = 24;

  edit(): void {
    this.draft = this.name;
    this.isEditing = true;
  }

  cancel(): void {
    this.isEditing = false;
  }

  save(): void {
    this.name = this.draft;
  }

  async empty(): Promise<void> {
    const headline = `Delete ${this.count} photos?`;
    if (await showConfirm({ headline, text: 'This cannot be undone.', confirmLabel: 'Delete' }))
      this.count = 0;
  }
}
define(AlbumActions);
