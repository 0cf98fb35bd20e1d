import { reactive } from '../../core/index.js';
import { WHOLE_SITE, placeOf, type Place, type Scope } from '../address/scope.js';
import type { Navigation, Plan } from './navigation.js';

/** Something that shows the address: a started `Router`, an outermost `<spa-router>` or a `<route-list>`. */
export interface Follower {
  /** Routers only. */
  readonly scope?: Scope;
  /** A route list's own, which counts when no router runs. */
  fallbackScope?: Scope;
  /** Whether a click on a link to `url` is this follower's to handle. */
  handlesLink(url: URL, here: URL): boolean;
  /** Routers only. */
  hasRoute?(url: URL): boolean;
  /** Whether it has yet to show the current address. */
  isStale?(): boolean;
  /** Asks guards and loads code, changing nothing that the user sees. May throw a `Refusal` or a `Redirect`. */
  prepare?(navigation: Navigation): Promise<Plan>;
  setPending?(pending: boolean): void;
  /** Updates reactive state, in one batch with the address. */
  updateState?(navigation: Navigation): void;
  /** Renders, once the address has changed. */
  show?(navigation: Navigation): Promise<void>;
  /** Elements whose scrolling ancestors belong to the page. */
  elements?(): Element[];
}

export const followers = new Set<Follower>();

const changes = reactive({ count: 0 });
let changeCount = 0;

/** Updates whatever has called `sharedScope`. */
export function scopesChanged(): void {
  changes.count = ++changeCount;
}

export function routers(): Follower[] {
  return [...followers].filter(({ scope }) => scope);
}

/** The mode and base for readers that have none of their own: those of the router closest to `url`. Tracked. */
export function sharedScope(url: URL): Scope {
  void changes.count;
  const scopes = routers().length
    ? routers().map(({ scope }) => scope!)
    : [...followers].flatMap(({ fallbackScope }) => fallbackScope ?? []);
  const around = scopes.filter((scope) => placeOf(scope, url));
  return around.sort((a, b) => b.base.length - a.base.length)[0] ?? scopes[0] ?? WHOLE_SITE;
}

/** Such a navigation goes through, since a route list may be what shows it, but it is usually a typo. */
export function warnIfUnrouted(owner: string, path: string, url: URL | null): void {
  if (!url || !followers.size || [...followers].some((follower) => follower.hasRoute?.(url) ?? true)) return;
  console.warn(`${owner}: no route matches "${path}". Add one, or a "*" route for unknown paths.`);
}

export function sharedPlace(url: URL): Place | null {
  return placeOf(sharedScope(url), url);
}
