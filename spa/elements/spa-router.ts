import { GolymerElement, css, define, html } from '../../core/index.js';
import { contains, createScope, outsideError, placeOf, resolve, type RouterMode } from '../address/scope.js';
import { forgetTitle } from '../arrival/title.js';
import type { Route } from '../matching/route.js';
import { scopesChanged, warnIfUnrouted, type Follower } from '../navigation/followers.js';
import { hrefFor, isActiveIn } from '../navigation/links.js';
import {
  changeQuery,
  follow,
  goBack,
  shownUrl,
  navigateTo,
  refresh,
  stopWaitingFor,
  unfollow,
  type NavigateOptions,
} from '../navigation/navigator.js';
import { queryEdit, type QueryChanges } from '../navigation/query.js';
import { Outlet, pageAround } from './outlet.js';
import { planOutlet } from './planner.js';

export type RouteErrorEvent = CustomEvent<{ error: unknown; path: string }>;

/**
 * Shows the page of the `<spa-route>` child that matches the address. Inside another router's page,
 * it matches what that route's `*` took.
 *
 * @tagname spa-router
 * @slot - The routes. The page is added after them.
 * @fires {RouteErrorEvent} route-error - A guard threw, `load` failed or a redirect went wrong, and the page stays. Cancel it to keep the error out of the console.
 */
export class SpaRouter extends GolymerElement {
  static is = 'spa-router';

  static properties = { route: { attribute: false } };

  static template = html`<slot></slot>`;

  static styles = css`
    :host {
      display: block;
    }
    ::slotted([data-spa-template]) {
      display: contents;
    }
    :host([hidden]),
    ::slotted(spa-route),
    ::slotted([data-spa-staged]) {
      display: none !important;
    }
  `;

  /** The path that the app is served under. A nested router follows the outermost one. */
  base = '/';
  /** Whether routes live in the path or after the `#`. A nested router follows the outermost one. */
  mode: RouterMode = 'history';
  /** The route being shown. Read it, or bind it with `route="{{route}}"`. */
  route: Route | undefined = undefined;
  /** True while a navigation waits for guards or `load`. Read only. */
  pending = false;

  readonly #outlet = new Outlet(this);
  readonly #follower = followerFor(this.#outlet);

  /**
   * Resolves to `true` when the page is shown, nested ones included, or to `false` if it was refused or overtaken.
   * A path with no leading slash starts where this router is nested.
   */
  navigate(path: string, options?: NavigateOptions): Promise<boolean> {
    const url = resolve(this.#outlet.scope, path, shownUrl(), this.#outlet.prefix);
    warnIfUnrouted('<spa-router>', path, url);
    if (url) return navigateTo(url, options);
    this.#outlet.reportFailure(outsideError('<spa-router>', path), String(path));
    return Promise.resolve(false);
  }

  /** Merges `changes` into the query: `null` deletes a key. It replaces the history entry unless told not to. */
  setQuery(changes: QueryChanges, options?: NavigateOptions): Promise<boolean> {
    try {
      return changeQuery(queryEdit('<spa-router>', this.#outlet.scope, changes), options);
    } catch (error) {
      this.#outlet.reportFailure(error, this.route?.path ?? '/');
      return Promise.resolve(false);
    }
  }

  /** Goes one entry back, and resolves like `navigate`. */
  back(): Promise<boolean> {
    return goBack();
  }

  /** The `href` of a link to `path`, for this router's mode and base. */
  href(path: string): string {
    return hrefFor(this.#outlet.scope, path, this.#outlet.prefix);
  }

  /** Whether the app is at `path` or, unless `exact`, somewhere under it. Reactive. */
  isActive(path: string, exact: boolean = false): boolean {
    return isActiveIn(this.#outlet.scope, path, exact, this.#outlet.prefix);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const outlet = this.#outlet;
    if (!this.isConnected) return;
    outlet.parent = pageAround(this);
    this.#readScope();
    if (outlet.parent) outlet.parent.outlets.add(outlet);
    else follow(this.#follower).catch(reportError);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    const outlet = this.#outlet;
    outlet.parent?.outlets.delete(outlet);
    unfollow(this.#follower);
    forgetTitle(outlet);
    // A router that is only being moved keeps its part in a navigation.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.pending = false;
      stopWaitingFor(outlet);
    });
  }

  protected observerBase(oldValue: string | undefined): void {
    if (oldValue !== undefined) this.#readScope();
  }

  protected observerMode(oldValue: string | undefined): void {
    if (oldValue !== undefined) this.#readScope();
  }

  #readScope(): void {
    try {
      this.#outlet.ownScope = createScope('<spa-router>', this.mode ?? undefined, this.base ?? undefined);
    } catch (error) {
      reportError(error);
    }
    this.#outlet.invalidate();
    scopesChanged();
    void refresh();
  }
}

function followerFor(outlet: Outlet): Follower {
  const elementsOf = (inner: Outlet): Element[] => [inner.element, ...inner.nested.flatMap(elementsOf)];
  const hasRoute = (url: URL): boolean => {
    const place = placeOf(outlet.scope, url);
    return !!place && outlet.table.has(place.segments);
  };
  return {
    get scope() {
      return outlet.scope;
    },
    hasRoute,
    handlesLink: (url, from) => contains(outlet.scope, url, from) && hasRoute(url),
    isStale: () => outlet.isStale(),
    prepare(navigation) {
      const place = placeOf(outlet.scope, navigation.url);
      return planOutlet(outlet, navigation, place && { place, prefix: [] });
    },
    setPending: (pending) => outlet.setPending(pending),
    elements: () => elementsOf(outlet),
  };
}

declare global {
  interface HTMLElementTagNameMap {
    'spa-router': SpaRouter;
  }
  interface HTMLElementEventMap {
    'route-error': RouteErrorEvent;
  }
}

define(SpaRouter);
