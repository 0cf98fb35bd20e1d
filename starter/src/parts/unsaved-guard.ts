import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-dialog.js';

/** Asks before unsaved changes are lost: in a dialog for the router, and through the browser for a reload. */
export class UnsavedGuard extends GolymerElement {
  static is = 'unsaved-guard';

  static template = html`
    <md-dialog type="alert" open="{{_asking}}" on-cancel="_answer(false)">
      <span slot="headline">Discard your changes?</span>
      <span slot="content">What you changed has not been saved.</span>
      <div slot="actions">
        <md-button variant="text" autofocus on-click="_answer(false)">Keep editing</md-button>
        <md-button variant="text" on-click="_answer(true)">Discard</md-button>
      </div>
    </md-dialog>
  `;

  unsaved = false;
  _asking = false;

  #resolve?: (mayLeave: boolean) => void;

  #onBeforeUnload = (event: Event): void => {
    if (this.unsaved) event.preventDefault();
  };

  connectedCallback(): void {
    super.connectedCallback();
    addEventListener('beforeunload', this.#onBeforeUnload);
  }

  disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('beforeunload', this.#onBeforeUnload);
  }

  async mayLeave(): Promise<boolean> {
    if (!this.unsaved) return true;
    this.#resolve?.(false);
    this._asking = true;
    return new Promise((resolve) => (this.#resolve = resolve));
  }

  _answer(mayLeave: boolean): void {
    this._asking = false;
    this.#resolve?.(mayLeave);
  }
}
define(UnsavedGuard);
