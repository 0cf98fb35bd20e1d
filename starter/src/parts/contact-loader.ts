import { GolymerElement, css, define, html } from 'golymer';
import 'golymer/elements/dom-await.js';
import 'golymer/elements/dom-if.js';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-spinner.js';
import type { Contact } from '../../model/contact.ts';
import { fetchContact } from '../data/contacts.ts';
import './empty-state.ts';

/** Fetches a contact into `contact`, and until then shows why it is not there. */
export class ContactLoader extends GolymerElement {
  static is = 'contact-loader';

  static template = html`
    <dom-await promise="[[_request]]">
      <template pending><md-spinner active aria-label="Loading the contact"></md-spinner></template>
      <template catch>
        <dom-if if="[[error.status === 404]]">
          <template>
            <empty-state role="alert" icon="person_off" headline="No such contact">
              It may have been deleted.
              <md-button slot="action" variant="tonal" href="/contacts">See all people</md-button>
            </empty-state>
          </template>
          <template else>
            <empty-state role="alert" icon="cloud_off" headline="The contact could not be loaded">
              [[error.message]]
              <md-button slot="action" variant="tonal" on-click="_load">Try again</md-button>
            </empty-state>
          </template>
        </dom-if>
      </template>
    </dom-await>
  `;

  static styles = css`
    md-spinner {
      display: flex;
      margin: 96px auto;
    }
  `;

  contactId = '';
  contact: Contact | null = null;
  _request: Promise<void> | null = null;

  observerContactId(): void {
    this._load();
  }

  _load(): void {
    const id = this.contactId;
    if (!id) return;
    this.contact = null;
    this._request = fetchContact(id).then((contact) => {
      if (id === this.contactId) this.contact = contact;
    });
  }
}
define(ContactLoader);
