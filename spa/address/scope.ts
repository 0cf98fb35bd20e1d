import { withoutOwnCredentials } from './document-url.js';

export type RouterMode = 'history' | 'hash';

/** Which part of a URL belongs to the app. */
export interface Scope {
  readonly mode: RouterMode;
  /** Empty, or a path with a leading slash and no trailing one. */
  readonly base: string;
}

/** A URL as the app sees it. */
export interface Place {
  /** Still percent-encoded, so that an encoded slash stays inside its segment. */
  readonly segments: readonly string[];
  readonly search: string;
  readonly hash: string;
}

export const WHOLE_SITE: Scope = { mode: 'history', base: '' };

const NAMES_AN_ORIGIN = /^([a-z][a-z\d+.-]*:|[/\\]{2})/i;

export function createScope(owner: string, mode: string = 'history', base: string = '/'): Scope {
  if (mode !== 'history' && mode !== 'hash') {
    throw new TypeError(`${owner}: "${mode}" is not a mode. Use "history" or "hash".`);
  }
  if (typeof base !== 'string' || /[?#]/.test(base)) {
    throw new TypeError(
      `${owner}: "${base}" is not a base. Use a path with no query or hash, such as "/app".`,
    );
  }
  const segments = split(new URL(base, 'http://app.invalid/').pathname);
  return { mode, base: segments.map((segment) => `/${segment}`).join('') };
}

export function split(path: string): string[] {
  return path.split('/').filter(Boolean);
}

export function join(segments: readonly string[]): string {
  return `/${segments.join('/')}`;
}

/** Decodes once. An escape that is not valid UTF-8 stays as typed. */
export function decode(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

export function startsWith(segments: readonly string[], prefix: readonly string[]): boolean {
  return prefix.every(
    (segment, index) => index < segments.length && decode(segment) === decode(segments[index]),
  );
}

/** Text after a fixed origin can neither change that origin nor climb above its root. */
function parsePath(text: string): URL {
  return new URL(`http://app.invalid/${text}`);
}

/** Where `url` is within the app, or `null` if it lies outside the base. */
export function placeOf(scope: Scope, url: URL): Place | null {
  const { pathname, search, hash } = scope.mode === 'hash' ? parsePath(url.hash.slice(1)) : url;
  const segments = split(pathname);
  const base = scope.mode === 'hash' ? [] : split(scope.base);
  return startsWith(segments, base) ? { segments: segments.slice(base.length), search, hash } : null;
}

/** Whether going from `here` to `url` stays in the app. */
export function contains(scope: Scope, url: URL, here: URL): boolean {
  const parts: (keyof URL)[] = ['protocol', 'host', 'username', 'password'];
  if (scope.mode === 'hash') parts.push('pathname', 'search');
  return parts.every((part) => url[part] === here[part]) && placeOf(scope, url) !== null;
}

/** Drops what a URL parser ignores, so that no spelling can hide a scheme or a `//`. */
export function asParsed(text: string): string {
  return text.replace(/[\t\n\r]/g, '').replace(/^[^!-\uffff]+/, '');
}

export function namesAnOrigin(text: string): boolean {
  return NAMES_AN_ORIGIN.test(asParsed(text));
}

/**
 * The URL of an app path, or `null` if the text would leave the app. A path with no leading slash starts
 * at `parent`. A lone query or fragment keeps the path of `here`.
 */
export function resolve(scope: Scope, path: unknown, here: URL, parent: readonly string[] = []): URL | null {
  if (typeof path !== 'string' && !(path instanceof URL)) return null;
  let text = asParsed(String(path));
  if (namesAnOrigin(text)) return absolute(scope, text, here);

  if (scope.mode === 'hash' && text.startsWith('#/')) text = text.slice(1);
  if (/^[?#]/.test(text)) {
    const place = placeOf(scope, here);
    const pathname = scope.mode === 'hash' ? join(place!.segments) : here.pathname.slice(scope.base.length);
    text = (place ? pathname : '') + (text.startsWith('#') ? (place?.search ?? '') : '') + text;
  } else if (!/^[/\\]/.test(text)) {
    text = join(text ? [...parent, text] : parent);
  }

  const { pathname, search, hash } = parsePath(text);
  const local = pathname.replace(/^\/+/, '/') + search + hash;
  if (scope.mode === 'history') return new URL(scope.base + local, here);
  return new URL(`#${local}`, here);
}

function absolute(scope: Scope, text: string, here: URL): URL | null {
  try {
    const url = withoutOwnCredentials(new URL(text, here));
    return contains(scope, url, here) ? url : null;
  } catch {
    return null;
  }
}

export function outsideError(owner: string, path: unknown): Error {
  return new Error(`${owner}: "${String(path)}" is not a path in this app. Give one such as "/people/1".`);
}
