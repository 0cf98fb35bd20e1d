import { css, define, html } from 'golymer';
import 'golymer/elements/dom-if.js';
import { showConfirm } from 'golymer/elements/md-dialog.js';
import type { Contact } from '../../model/contact.ts';
import { notify } from '../notify.ts';
import '../parts/contact-form.ts';
import '../parts/contact-loader.ts';
import { styles } from '../styles.ts';
import { Page } from './page.ts';

/** Edits the contact in the address or, with none, a new one. */
export class EditPage extends Page {
  static is = 'edit-page';

  static template = html`
    <h2>[[contactId ? 'Edit contact' : 'New contact']]</h2>
    <contact-loader contact-id="[[contactId]]" contact="{{_contact}}"></contact-loader>
    <dom-if if="[[_contact || !contactId]]">
      <template>
        <contact-form contact="[[_contact]]" unsaved="{{_unsaved}}" on-saved="_showSaved"></contact-form>
      </template>
    </dom-if>
  `;

  static styles = [
    styles,
    css`
      :host {
        max-width: 760px;
      }
      h2 {
        margin-bottom: 16px;
      }
    `,
  ];

  contactId = '';
  _contact: Contact | null = null;
  _unsaved = false;

  #question?: AbortController;

  /** Has the browser ask before a reload, which the router never sees. */
  #onBeforeUnload = (event: Event): void => {
    if (this._unsaved) event.preventDefault();
  };

  observerContactId(): void {
    this._unsaved = false;
  }

  connectedCallback(): void {
    super.connectedCallback();
    addEventListener('beforeunload', this.#onBeforeUnload);
  }

  disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('beforeunload', this.#onBeforeUnload);
    this.#question?.abort();
  }

  /** The router asks this. A second attempt to leave takes the place of the first. */
  async mayLeave(): Promise<boolean> {
    if (!this._unsaved) return true;
    this.#question?.abort();
    this.#question = new AbortController();
    return showConfirm({
      headline: 'Discard your changes?',
      text: 'What you changed has not been saved.',
      confirmLabel: 'Discard',
      cancelLabel: 'Keep editing',
      signal: this.#question.signal,
    });
  }

  _showSaved({ detail: contact }: CustomEvent<Contact>): void {
    notify(`${contact.name} saved`);
    this.navigate(`/contacts/${contact.id}`, { replace: true });
  }
}
define(EditPage);

declare global {
  interface HTMLElementTagNameMap {
    'edit-page': EditPage;
  }
}
