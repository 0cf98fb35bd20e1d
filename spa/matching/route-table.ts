import { Routes, type RouteConfig, type URLPatternRouteConfig } from '@lit-labs/router/routes.js';
import { decode } from '../address/scope.js';
import { bySpecificity, canonical, sourceOf, type Pattern } from './pattern.js';

type Matcher = URLPatternRouteConfig['pattern'];
type MatcherClass = new (init: { pathname: string }) => Matcher;

export interface Match<Value> {
  readonly value: Value;
  readonly pattern: Pattern;
  readonly params: Record<string, string>;
  /** The segments that `*` took. */
  readonly rest: readonly string[];
}

let MatcherClass: MatcherClass | undefined;
let polyfill: Promise<void> | undefined;

/** A promise to wait for before matching, only where the browser has no `URLPattern`. */
export function matcherLoading(): Promise<void> | undefined {
  MatcherClass ??= (globalThis as { URLPattern?: MatcherClass }).URLPattern;
  if (MatcherClass) return undefined;
  return (polyfill ??= import('urlpattern-polyfill/urlpattern').then(
    (module) => void (MatcherClass = module.URLPattern as unknown as MatcherClass),
    (error) => {
      polyfill = undefined;
      throw error;
    },
  ));
}

/** `Routes` only matches here, so its host has nothing to update. */
const HOST = { addController() {}, requestUpdate() {} } as unknown as ConstructorParameters<typeof Routes>[0];

/** Patterns with a value each, matched by Lit's `Routes` with the most specific first. */
export class RouteTable<Value> {
  readonly #entries: { pattern: Pattern; value: Value; config?: RouteConfig }[] = [];

  get size(): number {
    return this.#entries.length;
  }

  add(pattern: Pattern, value: Value): void {
    this.#entries.push({ pattern, value });
    this.#entries.sort((a, b) => bySpecificity(a.pattern, b.pattern));
  }

  /** Unlike `match`, this must answer while the polyfill is still on its way: a click cannot wait. */
  has(segments: readonly string[]): boolean {
    if (MatcherClass) return this.match(segments) !== undefined;
    const path = pathnameOf(segments);
    return this.#entries.some(({ pattern }) =>
      new RegExp(`^${sourceOf(pattern, /[.()]/g, '[^/]+')}/${pattern.wildcard ? '' : '$'}`).test(path),
    );
  }

  /** The best match. With `after`, the best `*` route that is less specific than that one. */
  match(segments: readonly string[], after?: Match<Value>): Match<Value> | undefined {
    let entries = this.#entries;
    if (after) {
      const index = entries.findIndex(({ pattern }) => pattern === after.pattern);
      entries = entries.slice(index + 1).filter(({ pattern }) => pattern.wildcard);
    }
    const configs = entries.map((entry) => (entry.config ??= configFor(entry.pattern, entry)));
    const routes = new Routes(HOST, configs);
    // With no `enter` hooks `goto` is done when it returns. It rejects if nothing matches.
    routes.goto(pathnameOf(segments)).catch(() => {});
    const entry = routes.outlet() as (typeof entries)[number] | undefined;
    if (!entry) return undefined;

    const { pattern, value } = entry;
    const params = Object.fromEntries(
      pattern.names.map((name, index) => [name, decode(routes.params[index]!)]),
    );
    return { value, pattern, params, rest: segments.slice(pattern.segments.length) };
  }
}

/** Paths and patterns all end in a slash, which makes `/a/*` match `/a` and a trailing slash irrelevant. */
function pathnameOf(segments: readonly string[]): string {
  return `${segments.map((segment) => `/${canonical(segment)}`).join('')}/`;
}

function configFor(pattern: Pattern, result: unknown): RouteConfig {
  // Groups are numbered, as URLPattern accepts fewer names than we do. They take whole escapes only.
  const source = sourceOf(pattern, /[()]/g, '((?:%..|[^\\/%])+?)');
  const pathname = `${source}/${pattern.wildcard ? '*' : ''}`;
  return { pattern: new MatcherClass!({ pathname }), render: () => result };
}
