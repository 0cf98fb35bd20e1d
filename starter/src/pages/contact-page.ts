import { css, define, html } from 'golymer';
import 'golymer/elements/dom-if.js';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-avatar.js';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-icon.js';
import type { Contact } from '../../model/contact.ts';
import { deleteContact } from '../data/contacts.ts';
import '../parts/contact-loader.ts';
import { styles } from '../styles.ts';
import { Page } from './page.ts';

interface Fact {
  icon: string;
  label: string;
  text: string;
  href?: string;
}

// A date with no time is read as UTC, so it has to be written as UTC to stay the same day.
const dates = new Intl.DateTimeFormat(document.documentElement.lang || undefined, {
  dateStyle: 'long',
  timeZone: 'UTC',
});

/** One contact's details. */
export class ContactPage extends Page {
  static is = 'contact-page';

  static template = html`
    <md-button variant="text" href="/contacts">
      <md-icon slot="icon">arrow_back</md-icon>
      All people
    </md-button>

    <contact-loader contact-id="[[contactId]]" contact="{{_contact}}"></contact-loader>
    <dom-if if="[[_contact]]">
      <template>
        <div class="heading">
          <md-avatar name="[[_contact.name]]" colorful aria-hidden="true"></md-avatar>
          <div class="grow">
            <h2>[[_contact.name]]</h2>
            <span class="tag" data-group="[[_contact.group]]">[[_contact.group]]</span>
          </div>
          <div class="row">
            <md-button variant="filled" href="/contacts/[[_contact.id]]/edit">
              <md-icon slot="icon">edit</md-icon>
              Edit
            </md-button>
            <md-button variant="outlined" on-click="_delete(_contact)">
              <md-icon slot="icon">delete</md-icon>
              Delete
            </md-button>
          </div>
        </div>
        <ul class="panel">
          <template is="dom-repeat" items="[[_factsOf(_contact)]]" as="fact" key="label">
            <li>
              <md-icon>[[fact.icon]]</md-icon>
              <div class="grow">
                <p class="muted">[[fact.label]]</p>
                <p><a href="[[fact.href]]">[[fact.text]]</a></p>
              </div>
            </li>
          </template>
        </ul>
      </template>
    </dom-if>
  `;

  static styles = [
    styles,
    css`
      :host {
        max-width: 760px;
      }
      .heading {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 16px 24px;
        margin: 16px 0 24px;
      }
      .heading .grow {
        min-width: 180px;
      }
      h2 {
        margin-bottom: 4px;
      }
      md-avatar {
        --md-avatar-size: 96px;
      }
      ul {
        display: grid;
        gap: 20px;
        margin: 0;
      }
      li {
        display: flex;
        align-items: center;
        gap: 20px;
      }
      li md-icon {
        color: var(--md-sys-color-on-surface-variant);
      }
      a:not([href]) {
        color: inherit;
        text-decoration: none;
        white-space: pre-line;
      }
    `,
  ];

  contactId = '';
  _contact: Contact | null = null;

  _factsOf({ email, phone, company, birthday, notes }: Contact): Fact[] {
    return [
      { icon: 'mail', label: 'Email', text: email, href: `mailto:${email}` },
      { icon: 'call', label: 'Phone', text: phone, href: `tel:${phone.replace(/[^+\d]/g, '')}` },
      { icon: 'domain', label: 'Company', text: company },
      { icon: 'cake', label: 'Birthday', text: birthday && dates.format(new Date(birthday)) },
      { icon: 'notes', label: 'Notes', text: notes },
    ].filter(({ text }) => text);
  }

  async _delete(contact: Contact): Promise<void> {
    if (await deleteContact(contact)) this.navigate('/contacts', { replace: true });
  }
}
define(ContactPage);
