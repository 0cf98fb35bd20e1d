import { reactive } from '../../core/index.js';
import { address } from '../address/address.js';
import { contains, createScope, placeOf, resolve, type RouterMode, type Scope } from '../address/scope.js';
import { parsePattern, type RouteParams } from '../matching/pattern.js';
import { RouteTable, matcherLoading } from '../matching/route-table.js';
import { createRoute, type Route } from '../matching/route.js';
import { warnIfUnrouted, type Follower } from './followers.js';
import { hrefFor, isActiveIn } from './links.js';
import { unlessAborted, type Navigation } from './navigation.js';
import {
  changeQuery,
  follow,
  goBack,
  shownUrl,
  navigateWithin,
  unfollow,
  type NavigateOptions,
} from './navigator.js';
import { queryEdit, type QueryChanges } from './query.js';

export interface RouterOptions {
  /** The path that the app is served under. Default `/`. */
  base?: string;
  /** Whether routes live in the path (`history`, the default) or after the `#`. */
  mode?: RouterMode;
  /** Whether a click on a link to one of the routes navigates without a page load. Default `true`. */
  interceptLinks?: boolean;
}

export type RouteHandler<Params = Record<string, string>> = (route: Route<Params>) => unknown;

/** Calls a handler for each address that the app goes to. */
export class Router {
  readonly #scope: Scope;
  readonly #table = new RouteTable<RouteHandler>();
  readonly #state = reactive({ current: null as Route | null });
  readonly #follower: Follower;
  #started?: Promise<void>;
  #isRunning = false;
  #visit?: { href: string; controller: AbortController; call?: () => unknown };

  constructor({ base, mode, interceptLinks = true }: RouterOptions = {}) {
    const scope = (this.#scope = createScope('Router', mode, base));
    this.#follower = {
      scope,
      handlesLink: (url, from) => interceptLinks && contains(scope, url, from) && this.#hasRoute(url),
      hasRoute: (url) => this.#hasRoute(url),
      isStale: () => this.#visit?.href !== address.shown.href,
      updateState: () => this.#updateState(),
      show: (navigation) => this.#callHandler(navigation),
    };
  }

  /** The route being shown: `null` before `start` and outside the base. Reactive. */
  get current(): Route | null {
    return this.#state.current;
  }

  /** Adds a route. The most specific pattern wins, whatever the order they are added in. */
  handle<Path extends string>(pattern: Path, handler: RouteHandler<RouteParams<Path>>): this {
    if (typeof handler !== 'function') {
      throw new TypeError(`Router: the handler of "${pattern}" is "${handler}". Give a function.`);
    }
    this.#table.add(parsePattern('Router', pattern), handler as RouteHandler<unknown>);
    return this;
  }

  /** Handles the current address and then follows it. Resolves when the first handler is done. */
  start(): Promise<void> {
    if (this.#isRunning) return this.#started ?? Promise.resolve();
    this.#isRunning = true;
    this.#visit = undefined;
    return (this.#started = follow(this.#follower, async () => {
      if (matcherLoading()) await matcherLoading();
      if (!this.#isRunning || this.#visit) return;
      this.#updateState();
      await this.#callHandler();
    }));
  }

  /** Stops following the address and links, and aborts the current route's signal. */
  stop(): void {
    this.#isRunning = false;
    unfollow(this.#follower);
    this.#visit?.controller.abort();
  }

  /** Resolves to `true` when the page is shown, or to `false` if it was refused or overtaken. */
  navigate(path: string, options?: NavigateOptions): Promise<boolean> {
    warnIfUnrouted('Router', path, resolve(this.#scope, path, shownUrl()));
    return navigateWithin('Router', this.#scope, path, options);
  }

  /** Merges `changes` into the query: `null` deletes a key. It replaces the history entry unless told not to. */
  setQuery(changes: QueryChanges, options?: NavigateOptions): Promise<boolean> {
    try {
      return changeQuery(queryEdit('Router', this.#scope, changes), options);
    } catch (error) {
      console.error(error);
      return Promise.resolve(false);
    }
  }

  /** Goes one entry back, and resolves like `navigate`. */
  back(): Promise<boolean> {
    return goBack();
  }

  /** Whether `path` is in the app and has a route in this router. */
  canNavigate(path: string): boolean {
    const url = resolve(this.#scope, path, address.url);
    return !!url && this.#hasRoute(url);
  }

  /** The `href` of a link to `path`, for this router's mode and base. */
  href(path: string): string {
    return hrefFor(this.#scope, path);
  }

  /** Whether the app is at `path` or, unless `exact`, somewhere under it. Reactive. */
  isActive(path: string, exact: boolean = false): boolean {
    return isActiveIn(this.#scope, path, exact);
  }

  #hasRoute(url: URL): boolean {
    const place = placeOf(this.#scope, url);
    return !!place && this.#table.has(place.segments);
  }

  #updateState(): void {
    const { href } = address.shown;
    const previous = this.#visit;
    const controller = new AbortController();
    const place = placeOf(this.#scope, new URL(href));
    const match = place ? this.#table.match(place.segments) : undefined;
    const route = place && createRoute(place, match, !previous, controller.signal);
    const handler = match?.value;
    this.#visit = { href, controller, call: handler && (() => handler(route!)) };
    this.#state.current = route;
    previous?.controller.abort();
  }

  async #callHandler(navigation?: Navigation): Promise<void> {
    const visit = this.#visit!;
    const { call, controller } = visit;
    visit.call = undefined;
    if (!call || controller.signal.aborted) return;
    if (navigation) navigation.runningCallbacks++;
    try {
      const result = call();
      if (result) await unlessAborted(Promise.resolve(result).catch(report), controller.signal);
    } catch (error) {
      report(error);
    } finally {
      if (navigation) navigation.runningCallbacks--;
    }

    function report(error: unknown): void {
      // A fetch that was given the signal rejects on its way out, which is no fault.
      if (controller.signal.aborted && (error as Error | null)?.name === 'AbortError') return;
      if (navigation) navigation.failed = true;
      reportError(error);
    }
  }
}
