import { css, define, html } from 'golymer';
import 'golymer/elements/dom-if.js';
import 'golymer/elements/md-avatar.js';
import 'golymer/elements/md-data-table.js';
import type { MdDataTable, RowClick } from 'golymer/elements/md-data-table.js';
import 'golymer/elements/md-filled-tonal-button.js';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-search.js';
import type { Contact } from '../../model/contact.ts';
import { contacts, deleteContact, loadContacts } from '../data/contacts.ts';
import { media } from '../data/media.ts';
import { search } from '../data/search.ts';
import '../parts/empty-state.ts';
import { styles } from '../styles.ts';
import { Page } from './page.ts';

const phone = media('(width < 600px)');
const narrow = media('(width < 840px)');
const medium = media('(width < 1000px)');

/** The table of contacts. Its search, its order and its page live in the query string. */
export class ListPage extends Page<{ table: MdDataTable }> {
  static is = 'list-page';

  static template = html`
    <div class="row heading">
      <div class="grow">
        <h2>People</h2>
        <p class="muted" role="status">[[_summary]]</p>
      </div>
      <md-search label="Search contacts" value="[[_query]]" on-value-changed="_search"></md-search>
    </div>

    <dom-if if="[[_contacts.error]]">
      <template>
        <empty-state class="panel" role="alert" icon="cloud_off" headline="Contacts could not be loaded">
          [[_contacts.error.message]]
          <md-filled-tonal-button slot="action" on-click="_load">Try again</md-filled-tonal-button>
        </empty-state>
      </template>
    </dom-if>

    <md-data-table
      id="table"
      label="Contacts"
      hidden="[[!!_contacts.error]]"
      items="[[_matches]]"
      key="id"
      loading="[[_contacts.loading]]"
      loading-text="Loading contacts…"
      sort-by="[[_sortBy]]"
      sort-direction="[[_sortDirection]]"
      page="[[_page]]"
      page-size="8"
      page-sizes="[]"
      on-sort-by-changed="_sort"
      on-sort-direction-changed="_sort"
      on-page-changed="_turnPage"
      on-row-click="_open"
    >
      <md-data-column field="name" sortable>
        <template>
          <div class="row">
            <md-avatar name="[[item.name]]" colorful aria-hidden="true"></md-avatar>
            <div>
              <a href="/contacts/[[item.id]]">[[item.name]]</a>
              <p class="muted">[[item.company]]</p>
            </div>
          </div>
        </template>
      </md-data-column>
      <md-data-column field="email" sortable hidden="[[_narrow.matches]]"></md-data-column>
      <md-data-column field="phone" hidden="[[_medium.matches]]"></md-data-column>
      <md-data-column field="group" sortable>
        <template><span class="tag" data-group="[[item.group]]">[[item.group]]</span></template>
      </md-data-column>
      <md-data-column label="Actions" hide-label align="end" hidden="[[_phone.matches]]">
        <template>
          <div class="actions">
            <md-icon-button href="/contacts/[[item.id]]/edit" aria-label="Edit [[item.name]]">
              <md-icon>edit</md-icon>
            </md-icon-button>
            <md-icon-button aria-label="Delete [[item.name]]" on-click="_delete(item)">
              <md-icon>delete</md-icon>
            </md-icon-button>
          </div>
        </template>
      </md-data-column>
      <empty-state slot="empty" icon="person_search" headline="[[_query ? 'No matches' : 'No contacts yet']]">
        [[_query ? 'Try a name, an address, a company or a group.' : 'The people you add will show here.']]
      </empty-state>
    </md-data-table>
  `;

  static styles = [
    styles,
    css`
      .heading {
        flex-wrap: wrap;
        margin-bottom: 16px;
      }
      md-search {
        --md-search-height: 48px;
      }
      md-data-table {
        --md-data-table-row-height: 60px;
        --md-data-table-header-height: 48px;
        --md-data-table-container-shape: 24px;
        --md-data-table-container-color: var(--md-sys-color-surface-container-lowest);
        --md-data-table-outline-color: var(--md-sys-color-surface-container-highest);
        --md-data-table-max-height: none;
      }
      md-data-table::part(row) {
        cursor: pointer;
      }
      a {
        color: inherit;
        font-weight: 500;
        overflow-wrap: anywhere;
      }
      .actions {
        --md-icon-button-icon-size: 20px;
        display: flex;
        justify-content: end;
      }
      @media (width < 760px) {
        md-search {
          width: 100%;
        }
      }
    `,
  ];

  _contacts = contacts;
  _phone = phone;
  _narrow = narrow;
  _medium = medium;

  get _query(): string {
    return this.route?.query.get('q') ?? '';
  }

  get _sortBy(): string {
    const field = this.route?.query.get('sort') ?? 'name';
    return ['name', 'email', 'group', ''].includes(field) ? field : 'name';
  }

  get _sortDirection(): 'asc' | 'desc' {
    return this.route?.query.get('order') === 'desc' ? 'desc' : 'asc';
  }

  get _page(): number {
    return Number(this.route?.query.get('page')) || 1;
  }

  get _matches(): Contact[] {
    return search(contacts.items, this._query);
  }

  get _summary(): string {
    const total = contacts.items.length;
    if (contacts.error) return 'Not available';
    if (contacts.loading && !total) return 'Loading…';
    return `${this._query && `${this._matches.length} of `}${total} ${total === 1 ? 'contact' : 'contacts'}`;
  }

  connectedCallback(): void {
    loadContacts();
    super.connectedCallback();
  }

  _load(): void {
    loadContacts();
  }

  _search({ detail }: CustomEvent<{ value: string }>): void {
    if (detail.value !== this._query) this.setQuery({ q: detail.value || null, page: null });
  }

  /** The address leaves out what is the default. */
  _sort(): void {
    const { sortBy, sortDirection } = this.$.table;
    this.setQuery({
      sort: sortBy === 'name' ? null : sortBy,
      order: sortBy && sortDirection === 'desc' ? 'desc' : null,
    });
  }

  _turnPage({ detail }: CustomEvent<{ value: number }>): void {
    this.setQuery({ page: detail.value > 1 ? detail.value : null });
  }

  _open({ detail }: CustomEvent<RowClick<Contact>>): void {
    this.navigate(`/contacts/${detail.item.id}`);
  }

  _delete(contact: Contact): void {
    deleteContact(contact);
  }
}
define(ListPage);
