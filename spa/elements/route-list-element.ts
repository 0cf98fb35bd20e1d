import { GolymerElement, define } from '../../core/index.js';
import { contains, createScope, type RouterMode } from '../address/scope.js';
import { routers, scopesChanged, sharedScope, type Follower } from '../navigation/followers.js';
import { follow, unfollow } from '../navigation/navigator.js';
import { RouteList } from '../navigation/route-list.js';

/**
 * Offers the address to a template as a `RouteList`: `<route-list route="{{route}}">`. With no router
 * running, it also handles clicks on links inside its base.
 *
 * @tagname route-list
 */
export class RouteListElement extends GolymerElement {
  static is = 'route-list';

  static properties = { route: { attribute: false } };

  /** The list. Bind it with `route="{{route}}"`. */
  route: RouteList | undefined = undefined;
  /** The path that the app is served under, when no router says. */
  base: string | undefined = undefined;
  /** Whether routes live in the path or after the `#`, when no router says. */
  mode: RouterMode | undefined = undefined;

  readonly #follower: Follower = {
    handlesLink: (url, from) => !routers().length && contains(sharedScope(from), url, from),
    elements: () => [this],
  };

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.isConnected) return;
    follow(this.#follower).catch(reportError);
    this.#offerList();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    unfollow(this.#follower);
  }

  protected observerBase(): void {
    this.#readScope();
  }

  protected observerMode(): void {
    this.#readScope();
  }

  #readScope(): void {
    const [base, mode] = [this.base ?? undefined, this.mode ?? undefined];
    const hasScope = base !== undefined || mode !== undefined;
    this.#follower.fallbackScope = hasScope ? createScope('<route-list>', mode, base) : undefined;
    scopesChanged();
  }

  /** After the first connection, so that it is announced even to a host that started with a value of its own. */
  #offerList(): void {
    if (!(this.route instanceof RouteList)) this.route = new RouteList();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'route-list': RouteListElement;
  }
}

define(RouteListElement);
