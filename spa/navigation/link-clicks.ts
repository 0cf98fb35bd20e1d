import { matches } from '../../core/support/dom.js';
import { address } from '../address/address.js';
import { linkBase, withoutHash, withoutOwnCredentials } from '../address/document-url.js';
import { decode, resolve } from '../address/scope.js';
import { fragmentTarget } from '../arrival/fragment.js';
import { scroll } from '../arrival/scroll.js';
import { followers, sharedScope } from './followers.js';

function isLink(target: EventTarget): target is Element {
  return target instanceof Element && matches(target, 'a[href], area[href]');
}

function opensHere(link: Element): boolean {
  const target =
    link.getAttribute('target') || document.querySelector('base[target]')?.getAttribute('target');
  if (!target || target.toLowerCase() === '_self') return true;
  return /^_(top|parent)$/i.test(target) && window.parent === window;
}

/**
 * Calls `listener` for each click on a link, after the page's own listeners: at the document, or wherever
 * one of them stops the click, which would otherwise load a page. Returns a function that ends this.
 */
export function onLinkClick(listener: (event: MouseEvent) => void): () => void {
  const watchForStop = (event: MouseEvent): void => {
    const path = event.composedPath();
    if (!path.some(isLink)) return;
    const dispatch = new AbortController();
    const ifStopped = (seen: Event): void => {
      if (seen === event && event.cancelBubble) listener(event);
    };
    for (const node of path.slice(0, path.indexOf(document))) {
      node.addEventListener('click', ifStopped, { signal: dispatch.signal });
    }
    setTimeout(() => dispatch.abort());
  };
  document.addEventListener('click', watchForStop, true);
  document.addEventListener('click', listener);
  return () => {
    document.removeEventListener('click', watchForStop, true);
    document.removeEventListener('click', listener);
  };
}

/** The URL to navigate to for this click, or `undefined` if it is the browser's to handle. */
export function linkToFollow(event: MouseEvent, readAddress: () => URL): URL | undefined {
  if (event.defaultPrevented || event.button) return undefined;
  if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return undefined;
  const link = event.composedPath().find(isLink);
  if (!link || !opensHere(link) || matches(link, '[download], [rel~=external i]')) return undefined;
  if (link instanceof HTMLElement && link.isContentEditable) return undefined;

  const href = link.getAttribute('href')!;
  const here = readAddress();
  let url: URL | null;
  try {
    url = withoutOwnCredentials(new URL(href, linkBase(here)));
  } catch {
    return undefined;
  }

  const scope = sharedScope(here);
  const isFragment = url.href.includes('#') && withoutHash(url.href) === withoutHash(here.href);
  if (isFragment && scope.mode === 'hash') {
    // A link such as `#skip-to-content` means a place in the page, not a path.
    if (!url.hash.startsWith('#/') && fragmentTarget(url.hash)) url = resolve(scope, url.hash, here);
  } else if (
    isFragment &&
    address.isInAddressBar &&
    (!url.hash || document.getElementById(decode(url.hash.slice(1))))
  ) {
    // Only the browser's own jump sets `:target`. It cannot see into shadow roots, though.
    scroll.save();
    return undefined;
  }
  const target = url;
  return target && [...followers].some((follower) => follower.handlesLink(target, here)) ? target : undefined;
}
