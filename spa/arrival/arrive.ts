import { join, type Place } from '../address/scope.js';
import { focusPage } from './focus.js';
import { scroll } from './scroll.js';

export interface Arrival {
  /** Whether it came by Back or Forward. */
  isReturn: boolean;
  before: Place | null;
  /** The outermost page that changed, if a `<spa-router>` shows it. */
  page?: Element;
  focusBefore: Element | null;
  /** Whether it is a redirect of the first load. */
  isStartup: boolean;
}

/** Does for a rendered page what the browser does for a loaded one: sets the focus and the scroll position. */
export function arrive(
  { isReturn, before, page, focusBefore, isStartup }: Arrival,
  after: Place | null,
): void {
  const isNewPage = !!page || join(before?.segments ?? []) !== join(after?.segments ?? []);
  if (isNewPage && !isStartup) focusPage(page, focusBefore);
  const isSameQuery = before?.search === after?.search;
  const isSameHash = before?.hash === after?.hash;
  scroll.afterNavigation({
    isReturn,
    toTop: isNewPage || (isSameQuery && !isSameHash && !after?.hash),
    hash: (isNewPage || isSameQuery || !isSameHash ? after?.hash : '') ?? '',
    page,
  });
}
