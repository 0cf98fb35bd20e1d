import { address } from '../address/address.js';
import { linkBase, withoutHash } from '../address/document-url.js';
import { placeOf, resolve, startsWith, type Scope } from '../address/scope.js';
import { sharedScope } from './followers.js';

/** Text that would leave the app gives the address of its root. */
export function hrefFor(scope: Scope, path: string, parent?: readonly string[]): string {
  const here = address.url;
  const url = resolve(scope, path, here, parent) ?? resolve(scope, '/', here)!;
  // A `<base>` element would send a bare hash to another document.
  const isBareHashSafe = withoutHash(linkBase(here).href) === withoutHash(here.href);
  if (scope.mode === 'hash' && isBareHashSafe) return url.hash;
  return url.pathname.startsWith('//') ? url.href : url.pathname + url.search + url.hash;
}

export function isActiveIn(scope: Scope, path: string, exact: boolean, parent?: readonly string[]): boolean {
  const here = address.url;
  const url = resolve(scope, path, here, parent);
  const [current, link] = [placeOf(scope, here), url && placeOf(scope, url)];
  if (!current || !link || !startsWith(current.segments, link.segments)) return false;
  // Every path is under the root, so a link to it is active only there.
  return exact || !link.segments.length ? current.segments.length === link.segments.length : true;
}

/** Helpers for links, which follow the running router's mode and base. Bindings that call them stay current. */
export const links = Object.freeze({
  /** The `href` of a link to `path`. */
  href(path: string): string {
    return hrefFor(sharedScope(address.url), path);
  },

  /** Whether the app is at `path` or, unless `exact`, somewhere under it. */
  isActive(path: string, exact: boolean = false): boolean {
    return isActiveIn(sharedScope(address.url), path, exact);
  },

  /** The value for a link's `aria-current`: `'page'` while `isActive`, else `null`. */
  ariaCurrent(path: string, exact: boolean = false): 'page' | null {
    return links.isActive(path, exact) ? 'page' : null;
  },
});
