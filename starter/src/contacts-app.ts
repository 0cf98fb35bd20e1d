import { GolymerElement, css, define, html } from 'golymer';
import 'golymer/elements/dom-if.js';
import 'golymer/elements/md-app-bar.js';
import 'golymer/elements/md-fab.js';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-layout.js';
import { links, type RouteErrorEvent, type SpaRouter } from 'golymer/spa';
import { loadWaiting, whenUsed } from './data/first-use.ts';
import { settings } from './data/settings.ts';
import { notify } from './notify.ts';
import './pages/list-page.ts';
import './parts/theme-switch.ts';
import { styles } from './styles.ts';

whenUsed(() => import('golymer/elements/md-linear-progress.js'));

/** The frame of the app, and its routes. */
export class ContactsApp extends GolymerElement<{ router: SpaRouter }> {
  static is = 'contacts-app';

  static template = html`
    <md-theme global seed="[[_settings.color]]" scheme="[[_settings.scheme]]">
      <md-layout mode="{{_mode}}">
        <md-app-bar title="Contacts">
          <img slot="nav-icon" src="/icon.svg" alt="" />
          <theme-switch slot="icons"></theme-switch>
        </md-app-bar>

        <md-fab
          slot="fab"
          variant="primary"
          aria-label="New contact"
          label="[[_mode === 'drawer' ? 'New contact' : '']]"
          hidden="[[_mode === 'bar' && !_links.isActive('/contacts', true)]]"
          on-click="_addContact"
        >
          <md-icon slot="icon">person_add</md-icon>
        </md-fab>
        <md-nav-item href="/contacts" icon="group" active="[[_links.isActive('/contacts')]]">
          People
        </md-nav-item>
        <md-nav-item href="/live" icon="forum" active="[[_links.isActive('/live')]]">Live</md-nav-item>
        <md-nav-item href="/settings" icon="settings" active="[[_links.isActive('/settings')]]">
          Settings
        </md-nav-item>

        <dom-if if="[[_loading]]">
          <template>
            <md-linear-progress indeterminate aria-label="Loading the page"></md-linear-progress>
          </template>
        </dom-if>
        <spa-router id="router" on-route-error.prevent="_offerReload">
          <spa-route path="/" redirect="/contacts"></spa-route>
          <spa-route path="/contacts" element="list-page" page-title="People · Contacts"></spa-route>
          <spa-route
            path="/contacts/new"
            element="edit-page"
            load="[[_importEditPage]]"
            leave="[[_mayLeave]]"
            page-title="New contact · Contacts"
          ></spa-route>
          <spa-route
            path="/contacts/{contactId}"
            element="contact-page"
            load="[[_importContactPage]]"
            page-title="Details · Contacts"
          ></spa-route>
          <spa-route
            path="/contacts/{contactId}/edit"
            element="edit-page"
            load="[[_importEditPage]]"
            leave="[[_mayLeave]]"
            page-title="Edit contact · Contacts"
          ></spa-route>
          <spa-route
            path="/live"
            element="live-page"
            load="[[_importLivePage]]"
            page-title="Live · Contacts"
          ></spa-route>
          <spa-route
            path="/settings/*"
            element="settings-page"
            load="[[_importSettingsPage]]"
            page-title="Settings · Contacts"
          ></spa-route>
          <spa-route
            path="*"
            element="not-found-page"
            load="[[_importNotFoundPage]]"
            page-title="Not found · Contacts"
          ></spa-route>
        </spa-router>
      </md-layout>
    </md-theme>
  `;

  static styles = [
    styles,
    css`
      /* main.ts loads the theme. */
      md-theme:not(:defined) {
        display: block;
      }
      /* The current destination would be the only bold text, and cost a third font file. */
      md-nav-item {
        --md-ref-typeface-weight-bold: 500;
      }
      /* Beside a rail or a drawer, the page is a sheet in a tinted frame. */
      md-layout:not([mode='bar']) {
        --frame: var(--md-sys-color-surface-container);
        --md-layout-container-color: var(--frame);
        --md-app-bar-container-color: var(--frame);
        --md-nav-rail-container-color: var(--frame);
        --md-nav-drawer-container-color: var(--frame);
        --md-nav-drawer-width: 256px;
      }
      md-layout:not([mode='bar'])::part(content) {
        margin: 0 16px 16px 0;
        padding: 24px;
        border-radius: 28px;
        background: var(--md-sys-color-surface);
      }
      /* Snackbars rise above the floating button. */
      md-theme:has([mode='bar'] md-fab:not([hidden])) {
        --md-snackbar-bottom: calc(160px + env(safe-area-inset-bottom));
      }
      md-app-bar img {
        width: 32px;
        height: 32px;
        margin: 8px;
      }
      md-linear-progress {
        position: fixed;
        inset: 0 0 auto;
        z-index: 5;
      }
    `,
  ];

  _links = links;
  _settings = settings;
  _mode?: string = undefined;
  _loading = false;

  _addContact(): void {
    this.$.router.navigate('/contacts/new');
  }

  // Only the list comes with the first visit. Every other page is fetched when it is opened.
  _importContactPage(): Promise<unknown> {
    return this.#withProgress(import('./pages/contact-page.ts'));
  }

  _importEditPage(): Promise<unknown> {
    return this.#withProgress(import('./pages/edit-page.ts'));
  }

  _importLivePage(): Promise<unknown> {
    return this.#withProgress(import('./pages/live-page.ts'));
  }

  _importSettingsPage(): Promise<unknown> {
    return this.#withProgress(import('./pages/settings-page.ts'));
  }

  _importNotFoundPage(): Promise<unknown> {
    return this.#withProgress(import('./pages/not-found-page.ts'));
  }

  async _mayLeave(): Promise<boolean> {
    return this.$.router.querySelector('edit-page')?.mayLeave() ?? true;
  }

  _offerReload({ detail }: RouteErrorEvent): void {
    console.error(detail.error);
    // A browser remembers a failed import, so only a new page load can fetch the module again.
    notify('That page could not be loaded.', {
      action: 'Reload',
      onAction: () => location.assign(detail.path),
      timeout: 0,
    });
  }

  #withProgress(work: Promise<unknown>): Promise<unknown> {
    this._loading = true;
    // Someone may watch a page for long without touching it, so the rest of the frame comes along.
    return Promise.all([work, loadWaiting()]).finally(() => (this._loading = false));
  }
}
define(ContactsApp);
