import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/md-text-button.js';
import { links, type RouteErrorEvent } from 'golymer/spa';

// The catalog opens links in its outer window unless they say target="_self". Your app needs no target.
class Guards extends GolymerElement {
  static is = 'route-guards-demo';

  static template = html`
    <nav aria-label="Pages">
      <md-text-button target="_self" href="[[links.href('/')]]">Home</md-text-button>
      <md-text-button target="_self" href="[[links.href('/account')]]">Account</md-text-button>
      <md-text-button target="_self" href="[[links.href('/draft')]]">Draft</md-text-button>
      <md-text-button target="_self" href="[[links.href('/reports')]]">Reports</md-text-button>
    </nav>
    <p>
      <label><input type="checkbox" checked="{{signedIn}}" /> Signed in</label>
      <label><input type="checkbox" checked="{{offline}}" /> Offline</label>
    </p>

    <spa-router mode="hash" pending="{{pending}}" route="{{_route}}" on-route-error.prevent="showError">
      <spa-route path="*"
        ><template><h2>Home</h2></template></spa-route
      >
      <spa-route path="/sign-in"
        ><template><h2>Sign in first</h2></template></spa-route
      >
      <spa-route path="/account" guard="[[requireUser]]"
        ><template><h2>Account</h2></template></spa-route
      >
      <spa-route path="/draft" leave="[[requireEmptyDraft]]">
        <template>
          <h2>Draft</h2>
          <label>Type something, then try to leave or go back: <input value="{{draft}}" /></label>
        </template>
      </spa-route>
      <spa-route path="/reports" load="[[loadReports]]"
        ><template><h2>Reports</h2></template></spa-route
      >
    </spa-router>
    <p role="status">[[pending ? 'Loading…' : message]]</p>
  `;

  links = links;
  signedIn = false;
  offline = true;
  pending = false;
  draft = '';
  message = '';
  _route = null;

  _observerRoute(): void {
    this.message = '';
  }

  requireUser(): boolean | string {
    return this.signedIn || '/sign-in';
  }

  requireEmptyDraft(): boolean {
    if (this.draft) this.message = 'Clear the draft before you leave.';
    return !this.draft;
  }

  /** Stands for `import('./reports-page.js')` on a slow network. */
  async loadReports(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, 800));
    if (this.offline) throw new Error('offline');
  }

  showError({ detail }: RouteErrorEvent): void {
    this.message = `Could not open ${detail.path}. Untick Offline and try again.`;
  }
}
define(Guards);
