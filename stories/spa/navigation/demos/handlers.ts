import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/md-text-button.js';
import { Router } from 'golymer/spa';

// The catalog opens links in its outer window unless they say target="_self". Your app needs no target.
class Handlers extends GolymerElement {
  static is = 'route-handlers-demo';

  static template = html`
    <nav aria-label="Orders">
      <md-text-button target="_self" href="[[router.href('/orders/1')]]">Order 1</md-text-button>
      <md-text-button target="_self" href="[[router.href('/orders/2?view=items')]]">Order 2</md-text-button>
      <md-text-button on-click="router.navigate('/')">Start</md-text-button>
    </nav>
    <p role="status">[[text]]</p>
    <p>router.current.path is <code>[[router.current.path]]</code></p>
  `;

  text = '';
  router = new Router({ mode: 'hash' })
    .handle('*', () => (this.text = 'Choose an order. Choose two quickly, and the newer one wins.'))
    .handle('/orders/{id}', async ({ params, query, signal }) => {
      this.text = 'Fetching…';
      await new Promise((resolve) => setTimeout(resolve, 800));
      if (!signal.aborted) this.text = `Order ${params.id}: ${query.get('view') ?? 'summary'}`;
    });

  connectedCallback(): void {
    super.connectedCallback();
    this.router.start();
  }

  disconnectedCallback(): void {
    super.disconnectedCallback();
    this.router.stop();
  }
}
define(Handlers);
