import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/dom-switch.js';
import 'golymer/elements/md-text-button.js';
import { links, type RouteList } from 'golymer/spa';

// The catalog opens links in its outer window unless they say target="_self". Your app needs no target.
class Folders extends GolymerElement {
  static is = 'route-list-demo';

  static template = html`
    <route-list mode="hash" route="{{route}}"></route-list>
    <nav aria-label="Folders">
      <md-text-button target="_self" href="[[links.href('/')]]">Start</md-text-button>
      <md-text-button target="_self" href="[[links.href('/inbox/1')]]">Inbox</md-text-button>
      <md-text-button on-click="route.set('archive')">Archive</md-text-button>
    </nav>
    <dom-switch expr="[[route.path]]">
      <template case="inbox">
        <h2>Inbox, message [[route.tail.path]]</h2>
        <md-text-button on-click="showNext">Next message</md-text-button>
      </template>
      <h2 case="archive">Archive</h2>
      <h2 default>Choose a folder</h2>
    </dom-switch>
  `;

  links = links;
  route: RouteList | null = null;

  showNext(): void {
    const message = this.route?.tail;
    message?.set(String(Number(message.path) + 1));
  }
}
define(Folders);
