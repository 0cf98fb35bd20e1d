import { GolymerElement, define } from '../../core/index.js';
import { closest } from '../../core/support/dom.js';
import type { Route } from '../matching/route.js';
import { refresh } from '../navigation/navigator.js';
import { outlets, type Outlet } from './outlet.js';
import type { RouteDefinition, RouteGuard } from './route-definition.js';

const HOOK = { attribute: false };

/**
 * One route of a `<spa-router>`. It shows the element named by `element`, or its `<template>` child,
 * which has the variable `route`.
 *
 * @tagname spa-route
 */
export class SpaRoute extends GolymerElement implements RouteDefinition {
  static is = 'spa-route';

  static properties = { load: HOOK, guard: HOOK, leave: HOOK };

  /** @ignore */
  static templateVariables(): string[] {
    return ['route'];
  }

  /** Tells `golymer check` the variables of the template. It exists only as a type. */
  declare static templateTypes: { default(): { route: Route } };

  /** The pattern: text, `{id}` or `:id`, and a final `*`. In a nested router it matches what the outer `*` took. */
  path = '/';
  /** The tag of the page, which gets each param as a property, and `route`. */
  element = '';
  /** A path to go to instead. It may use the route's params and its `*`. */
  redirect = '';
  /** The document's title while this route is shown. It may use the route's params. */
  pageTitle = '';
  /** Runs once, before the page is first shown: the place for `import()`. */
  load: (() => unknown) | undefined = undefined;
  /** Asked before entering. A boolean is taken as the answer. */
  guard: RouteGuard | boolean | undefined = undefined;
  /** Asked before leaving. A boolean is taken as the answer. */
  leave: RouteGuard | boolean | undefined = undefined;

  #outlet?: Outlet;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#changed();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#changed();
  }

  protected observerPath(): void {
    this.#changed();
  }

  protected observerElement(): void {
    this.#changed();
  }

  protected observerRedirect(): void {
    this.#changed();
  }

  protected observerLoad(): void {
    this.#changed();
  }

  protected observerGuard(): void {
    this.#changed();
  }

  protected observerPageTitle(): void {
    const outlet = this.#findOutlet();
    if (outlet?.page?.definition === this) outlet.updateTitle();
  }

  #findOutlet(): Outlet | undefined {
    const router = closest(this, 'spa-router');
    return router ? outlets.get(router) : undefined;
  }

  #changed(): void {
    const outlet = this.#findOutlet();
    if (outlet !== this.#outlet) this.#outlet?.invalidate();
    this.#outlet = outlet;
    outlet?.invalidate();
    void refresh();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'spa-route': SpaRoute;
  }
}

define(SpaRoute);
