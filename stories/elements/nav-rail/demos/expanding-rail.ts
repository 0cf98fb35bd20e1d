import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-nav-rail.js';

class ExpandingRail extends GolymerElement {
  static is = 'expanding-rail';
  static template = html`
    <md-nav-rail label="Mail" expanded="[[isWide]]">
      <md-icon-button slot="menu" aria-label="Menu" aria-expanded="[[isWide]]" on-click="toggle">
        <md-icon>[[isWide ? 'menu_open' : 'menu']]</md-icon>
      </md-icon-button>
      <md-nav-item icon="inbox" badge="24" active>Inbox</md-nav-item>
      <md-nav-item icon="send">Sent</md-nav-item>
      <h2>Labels</h2>
      <md-nav-item icon="label">Travel</md-nav-item>
    </md-nav-rail>
  `;

  isWide = true;

  toggle(): void {
    this.isWide = !this.isWide;
  }
}
define(ExpandingRail);
