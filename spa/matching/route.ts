import { decode, join, type Place } from '../address/scope.js';
import type { Pattern } from './pattern.js';

/** Where the app is: given to handlers, guards and pages. A navigation makes a new one. */
export interface Route<Params = Record<string, string>> {
  /** The path as it is in the address, with no base, query, hash or trailing slash. */
  readonly path: string;
  /** Decoded. In a nested router they include those of the routes around it. */
  readonly params: Params;
  readonly query: URLSearchParams;
  /** The fragment with its `#`, or empty. */
  readonly hash: string;
  /** The pattern that matched, as it was written, or `null` if none did. */
  readonly pattern: string | null;
  /** What a final `*` matched, decoded, with no leading slash. */
  readonly rest: string;
  /** Whether this is the address at which the router started. */
  readonly initialLoad: boolean;
  /** Aborted when a newer navigation takes over. */
  readonly signal: AbortSignal;
}

export function createRoute(
  place: Place,
  match: { pattern: Pattern; params: Record<string, string>; rest: readonly string[] } | undefined,
  initialLoad: boolean,
  signal: AbortSignal,
  inherited?: Record<string, string>,
): Route {
  // Frozen, so that it is never proxied and keeps its identity in fields and stores.
  return Object.freeze({
    path: join(place.segments),
    params: { ...inherited, ...match?.params },
    query: new URLSearchParams(place.search),
    hash: place.hash,
    pattern: match?.pattern.text ?? null,
    rest: match?.rest.map(decode).join('/') ?? '',
    initialLoad,
    signal,
  });
}
