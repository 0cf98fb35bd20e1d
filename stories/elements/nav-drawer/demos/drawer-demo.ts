import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-app-bar.js';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-nav-drawer.js';

class DrawerDemo extends GolymerElement {
  static is = 'drawer-demo';

  static template = html`
    <md-app-bar title="[[current]]">
      <md-icon-button slot="nav-icon" aria-label="Open the menu" on-click="openMenu">
        <md-icon>menu</md-icon>
      </md-icon-button>
    </md-app-bar>

    <md-nav-drawer visible="{{menuOpen}}" headline="Mail">
      <template is="dom-repeat" items="[[folders]]" as="folder">
        <md-nav-item
          label="[[folder.name]]"
          icon="[[folder.icon]]"
          badge="[[folder.unread]]"
          active="[[folder.name === current]]"
          on-click="choose(folder.name)"
        ></md-nav-item>
      </template>
    </md-nav-drawer>
  `;

  menuOpen = false;
  current = 'Inbox';
  folders = [
    { name: 'Inbox', icon: 'inbox', unread: 24 },
    { name: 'Outbox', icon: 'send', unread: 0 },
    { name: 'Trash', icon: 'delete', unread: 0 },
  ];

  openMenu(): void {
    this.menuOpen = true;
  }

  choose(name: string): void {
    this.current = name;
  }
}
define(DrawerDemo);
