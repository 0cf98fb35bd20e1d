import type { Route } from '../matching/route.js';

/** Returns `false` to stay, a path to redirect, or anything else to go on. It may be async. */
export type RouteGuard = (to: Route, from: Route | undefined) => unknown;

/** What a router reads from a `<spa-route>`, where each member is described. */
export interface RouteDefinition extends HTMLElement {
  readonly path: string;
  readonly element: string;
  readonly redirect: string;
  readonly pageTitle: string;
  readonly load: (() => unknown) | undefined;
  readonly guard: RouteGuard | boolean | undefined;
  readonly leave: RouteGuard | boolean | undefined;
}
