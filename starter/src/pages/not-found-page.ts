import { define, html } from 'golymer';
import 'golymer/elements/md-button.js';
import '../parts/empty-state.ts';
import { Page } from './page.ts';

export class NotFoundPage extends Page {
  static is = 'not-found-page';

  static template = html`
    <empty-state icon="explore_off" headline="Page not found">
      There is nothing at [[route.path]].
      <md-button slot="action" variant="tonal" href="/contacts">See all people</md-button>
    </empty-state>
  `;
}
define(NotFoundPage);
