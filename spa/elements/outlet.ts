import type { GolymerElement } from '../../core/index.js';
import { closest } from '../../core/support/dom.js';
import { address } from '../address/address.js';
import { WHOLE_SITE, type Scope } from '../address/scope.js';
import { setTitle } from '../arrival/title.js';
import { parentOf } from '../arrival/tree.js';
import { fillTitle, parsePattern } from '../matching/pattern.js';
import { RouteTable } from '../matching/route-table.js';
import type { Route } from '../matching/route.js';
import type { Navigation, Plan, RefusingRouter } from '../navigation/navigation.js';
import { Page } from './page.js';
import type { RouteDefinition } from './route-definition.js';

/** The outlet of each `<spa-router>`, for its routes to find. */
export const outlets = new WeakMap<Element, Outlet>();

const pages = new WeakMap<Node, Page<Outlet>>();

/** The page that `node` is in, across shadow roots. */
export function pageAround(node: Node): Page<Outlet> | undefined {
  for (let ancestor = parentOf(node); ancestor; ancestor = parentOf(ancestor)) {
    if (pages.has(ancestor)) return pages.get(ancestor);
  }
  return undefined;
}

/** What an outlet writes to on its `<spa-router>`. */
interface RouterElement extends GolymerElement {
  route: Route | undefined;
  pending: boolean;
}

/** What a router is to show, as its planner decided. */
export interface Destination {
  readonly href: string;
  /** The segments that the routers around it take. */
  readonly prefix: readonly string[];
  readonly route?: Route;
  readonly page?: Page<Outlet>;
  /** Whether the user will see it as a new page, even if the instance stays. */
  readonly isEntering: boolean;
  readonly nested: readonly Plan[];
}

/** What one `<spa-router>` shows. The planner decides what it shows next. */
export class Outlet implements RefusingRouter {
  /** The page that this router is nested in. */
  parent?: Page<Outlet>;
  page?: Page<Outlet>;
  route?: Route;
  /** The segments that the routers around this one have taken. */
  prefix: readonly string[] = [];
  shownHref?: string;
  ownScope: Scope = WHOLE_SITE;
  /** Counts the changes to its routes and its place. */
  version = 0;
  /** An address that it refused after it was already in the address bar. */
  refusedHref?: string;

  #table?: RouteTable<RouteDefinition>;
  #shownVersion = -1;

  constructor(readonly element: RouterElement) {
    outlets.set(element, this);
  }

  get root(): Outlet {
    return this.parent?.outlet.root ?? this;
  }

  get scope(): Scope {
    return this.root.ownScope;
  }

  get nested(): Outlet[] {
    return [...(this.page?.outlets ?? [])];
  }

  get table(): RouteTable<RouteDefinition> {
    return (this.#table ??= this.#readRoutes());
  }

  /** The page title of the innermost route that has one. */
  get title(): string {
    const own = this.page && fillTitle(this.page.definition.pageTitle ?? '', this.page.route.params);
    return this.nested.find(({ title }) => title)?.title ?? own ?? '';
  }

  /** Notes that its routes or its place have changed. */
  invalidate(): void {
    this.#table = undefined;
    this.refusedHref = undefined;
    this.version++;
  }

  isStale(): boolean {
    const { href } = address.shown;
    if (this.refusedHref === href) return false;
    if (this.shownHref !== href || this.#shownVersion !== this.version) return true;
    return this.nested.some((outlet) => outlet.isStale());
  }

  setPending(pending: boolean): void {
    this.element.pending = pending;
    for (const outlet of this.nested) outlet.setPending(pending);
  }

  reportFailure(error: unknown, path: string): void {
    if (this.element.emit('route-error', { error, path }, { cancelable: true })) console.error(error);
  }

  updateTitle(): void {
    const { root } = this;
    if (root.element.isConnected) setTitle(root, root.title);
  }

  createPage(definition: RouteDefinition, route: Route): Page<Outlet> {
    const page = new Page<Outlet>(definition, this, route);
    pages.set(page.node, page);
    return page;
  }

  /** The steps that show `destination`, which was chosen when the routes were at `version`. */
  stepsTo(destination: Destination, version: number, navigation: Navigation): Plan {
    return {
      clear: () => this.#clear(destination),
      show: async () => {
        if (!this.element.isConnected) return;
        this.#shownVersion = version;
        await this.#show(destination, navigation);
      },
    };
  }

  #clear({ page, nested }: Destination): void {
    if (page !== this.page && this.element.isConnected) {
      this.page?.remove();
      this.page = undefined;
    }
    for (const plan of nested) plan.clear();
  }

  #show(
    { href, prefix, route, page, isEntering, nested }: Destination,
    navigation: Navigation,
  ): Promise<unknown> {
    this.shownHref = href;
    this.refusedHref = undefined;
    this.prefix = prefix;
    this.page = page;
    this.route = route;
    if (isEntering && navigation.arrival) navigation.arrival.page ??= page?.node;
    navigation.runningCallbacks++;
    try {
      this.element.route = route;
      page?.update(route!);
      page?.show(this.element);
    } catch (error) {
      reportError(error);
    }
    navigation.runningCallbacks--;
    const shown = nested.map((plan) => plan.show());
    if (!this.parent) this.updateTitle();
    return Promise.all([page?.rendered(), ...shown]);
  }

  #readRoutes(): RouteTable<RouteDefinition> {
    const table = new RouteTable<RouteDefinition>();
    for (const definition of this.element.querySelectorAll('spa-route')) {
      if (closest(definition, 'spa-router') !== this.element) continue;
      try {
        table.add(parsePattern('<spa-route>', definition.path), definition);
      } catch (error) {
        reportError(error);
      }
    }
    return table;
  }
}
