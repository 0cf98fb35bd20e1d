// The document's URL as the app sees it. That is the real one, with two exceptions: a user name and a password
// are left out, and a document whose URL has no path, such as `about:srcdoc`, gets an address that stands in.

/** Whether the browser lets nothing but the fragment of this document's URL change. */
export function hasFixedUrl(): boolean {
  return !location.pathname.startsWith('/');
}

export function withoutHash(href: string): string {
  return href.split('#')[0];
}

/** Leaves out the credentials that the document was opened with. Any others stay, and make the URL foreign. */
export function withoutOwnCredentials(url: URL): URL {
  const own = new URL(document.URL);
  if (url.username !== own.username || url.password !== own.password) return url;
  return Object.assign(new URL(url), { username: '', password: '' });
}

/** The address that the browser is at. A fixed URL takes all but its fragment from `lastKnown`. */
export function readHref(lastKnown?: string): string {
  if (!hasFixedUrl()) return withoutOwnCredentials(new URL(location.href)).href;
  // Such a document inherits its base URL, so its links have that origin.
  const origin = /^https?:/.test(document.baseURI) ? new URL(document.baseURI).origin : 'http://app.invalid';
  return withoutHash(lastKnown ?? `${origin}/`) + location.href.slice(withoutHash(location.href).length);
}

/** What to give the History API for an address. It refuses a URL whose credentials are not the document's. */
export function toDocumentUrl(href: string): string {
  if (hasFixedUrl()) return withoutHash(location.href) + href.slice(withoutHash(href).length);
  const { username, password } = new URL(document.URL);
  return Object.assign(new URL(href), { username, password }).href;
}

/** What links are relative to while the app is at `here`, which the document's own URL may lag behind. */
export function linkBase(here: URL): URL {
  return document.querySelector('base[href]') ? withoutOwnCredentials(new URL(document.baseURI)) : here;
}
