import { css, define, html } from 'golymer';
import 'golymer/elements/dom-if.js';
import type { Contact } from '../../model/contact.ts';
import { notify } from '../notify.ts';
import '../parts/contact-form.ts';
import '../parts/contact-loader.ts';
import '../parts/unsaved-guard.ts';
import type { UnsavedGuard } from '../parts/unsaved-guard.ts';
import { styles } from '../styles.ts';
import { Page } from './page.ts';

/** Edits the contact in the address or, with none, a new one. */
export class EditPage extends Page<{ guard: UnsavedGuard }> {
  static is = 'edit-page';

  static template = html`
    <h2>[[contactId ? 'Edit contact' : 'New contact']]</h2>
    <contact-loader contact-id="[[contactId]]" contact="{{_contact}}"></contact-loader>
    <dom-if if="[[_contact || !contactId]]">
      <template>
        <contact-form contact="[[_contact]]" unsaved="{{_unsaved}}" on-saved="_showSaved"></contact-form>
      </template>
    </dom-if>
    <unsaved-guard id="guard" unsaved="[[_unsaved]]"></unsaved-guard>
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

  observerContactId(): void {
    this._unsaved = false;
  }

  mayLeave(): Promise<boolean> {
    return this.$.guard.mayLeave();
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
