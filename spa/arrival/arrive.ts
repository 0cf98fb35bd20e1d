import { address } from '../address/address.js';
import { focusPage } from './focus.js';
import { sharedPlace } from '../navigation/followers.js';
import type { NavigationKind } from '../navigation/navigation.js';
import { join } from '../address/scope.js';
import { scroll } from './scroll.js';

interface Arrival {
  kind: NavigationKind;
  from: URL;
  /** The outermost page that changed, if a `<spa-router>` shows it. */
  page: Element | undefined;
  focusBefore: Element | null;
  /** Whether it is a redirect of the first load. */
  isStartup: boolean;
}

/** Does for a rendered page what the browser does for a loaded one: sets the focus and the scroll position. */
export function settle({ kind, from, page, focusBefore, isStartup }: Arrival): void {
  const [before, after] = [sharedPlace(from), sharedPlace(new URL(address.shown.href))];
  const isNewPage = !!page || join(before?.segments ?? []) !== join(after?.segments ?? []);
  if (isNewPage && !isStartup) focusPage(page, focusBefore);
  const isSameQuery = before?.search === after?.search;
  const isSameHash = before?.hash === after?.hash;
  scroll.afterNavigation({
    isReturn: kind === 'traverse',
    toTop: isNewPage || (isSameQuery && !isSameHash && !after?.hash),
    toFragment: isNewPage || isSameQuery || !isSameHash,
    page,
  });
}
