import { css, define, html } from 'golymer';
import 'golymer/elements/md-tabs.js';
import { links } from 'golymer/spa';
import { styles } from '../styles.ts';
import './appearance-settings.ts';
import { Page } from './page.ts';
import './profile-settings.ts';

/** Has routes of its own, which match what follows `/settings`. */
export class SettingsPage extends Page {
  static is = 'settings-page';

  static template = html`
    <h2>Settings</h2>
    <p class="muted">Saved in this browser as you change them</p>
    <md-tabs aria-label="Settings" active-tab-index="[[_links.isActive('/settings/profile') ? 1 : 0]]">
      <md-primary-tab on-click="navigate('/settings/appearance')">Appearance</md-primary-tab>
      <md-primary-tab on-click="navigate('/settings/profile')">Profile</md-primary-tab>
    </md-tabs>
    <div class="panel">
      <spa-router>
        <spa-route path="/" redirect="appearance"></spa-route>
        <spa-route path="/appearance" element="appearance-settings"></spa-route>
        <spa-route path="/profile" element="profile-settings"></spa-route>
      </spa-router>
    </div>
  `;

  static styles = [
    styles,
    css`
      :host {
        max-width: 760px;
      }
      md-tabs {
        margin: 8px 0 24px;
      }
    `,
  ];

  _links = links;
}
define(SettingsPage);
