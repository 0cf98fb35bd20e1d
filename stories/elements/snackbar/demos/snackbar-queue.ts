import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/md-dialog.js';
import 'golymer/elements/md-outlined-button.js';
import 'golymer/elements/md-text-button.js';
import { showSnackbar } from 'golymer/elements/md-snackbar.js';

class SnackbarQueue extends GolymerElement {
  static is = 'snackbar-queue';

  static template = html`
    <md-outlined-button on-click="archive">Archive</md-outlined-button>
    <md-outlined-button on-click="openDialog">Open a dialog</md-outlined-button>
    <p>Archived: [[count]]</p>
    <md-dialog open="{{isOpen}}">
      <div slot="headline">Inbox</div>
      <div slot="content">The snackbar can be used while this dialog is open. Archived: [[count]]</div>
      <div slot="actions"><md-text-button on-click="archive">Archive</md-text-button></div>
    </md-dialog>
  `;

  count = 0;
  isOpen = false;

  openDialog(): void {
    this.isOpen = true;
  }

  archive(): void {
    showSnackbar(`Message ${++this.count} archived`, { action: 'Undo', onAction: () => this.count-- });
  }
}
define(SnackbarQueue);
