import { address } from '../address/address.js';
import type { Navigation, Objector, Plan } from '../navigation/navigation.js';
import type { Page } from './page.js';
import { fillTitle, parsePattern } from '../matching/pattern.js';
import { RouteTable } from '../matching/route-table.js';
import type { Route } from '../matching/route.js';
import { Planner, type Mount } from './planner.js';
import { WHOLE_SITE, type Scope } from '../address/scope.js';
import type { SpaRoute } from './spa-route.js';
import type { SpaRouter } from './spa-router.js';
import { setTitle } from '../arrival/title.js';
import { closest } from '../arrival/tree.js';

/** The outlet of each `<spa-router>`, for its routes to find. */
export const outlets = new WeakMap<Element, Outlet>();

/** What a router is to show, as its planner decided. */
export interface Destination {
  readonly href: string;
  readonly mount: Mount | null;
  readonly route?: Route;
  readonly page?: Page;
  /** Whether the user will see it as a new page, even if the instance stays. */
  readonly isEntering: boolean;
  readonly nested: readonly Plan[];
}

/** What one `<spa-router>` shows. `Planner` decides what it shows next. */
export class Outlet implements Objector {
  /** The page that this router is nested in. */
  parent?: Page;
  page?: Page;
  route?: Route;
  /** The segments that the routers around this one have taken. */
  prefix: readonly string[] = [];
  shownHref?: string;
  ownScope: Scope = WHOLE_SITE;

  #table?: RouteTable<SpaRoute>;
  #version = 0;
  #shownVersion = -1;
  #excusedAt?: string;

  constructor(readonly element: SpaRouter) {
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

  get table(): RouteTable<SpaRoute> {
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
    this.#excusedAt = undefined;
    this.#version++;
  }

  excuse(href: string): void {
    this.#excusedAt = href;
  }

  isStale(): boolean {
    const { href } = address.shown;
    if (this.#excusedAt === href) return false;
    if (this.shownHref !== href || this.#shownVersion !== this.#version) return true;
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

  /** `isLost` tells the router around this one that the rest of the path has no route here. */
  async prepare(navigation: Navigation, mount: Mount | null): Promise<Plan & { isLost: boolean }> {
    if (navigation.kind === 'refresh' && this.#excusedAt === navigation.url.href) {
      return { isLost: false, clear() {}, show: async () => {} };
    }
    const version = this.#version;
    const { destination, isLost } = await new Planner(this, navigation, mount).plan();
    return {
      isLost,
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
    { href, mount, route, page, isEntering, nested }: Destination,
    navigation: Navigation,
  ): Promise<unknown> {
    this.shownHref = href;
    this.#excusedAt = undefined;
    this.prefix = mount?.prefix ?? [];
    this.page = page;
    this.route = route;
    if (isEntering && navigation.kind !== 'refresh') navigation.entered ??= page?.node;
    navigation.busy++;
    try {
      this.element.route = route;
      page?.update(route!);
      page?.show(this.element);
    } catch (error) {
      reportError(error);
    }
    navigation.busy--;
    const shown = nested.map((plan) => plan.show());
    if (!this.parent) this.updateTitle();
    return Promise.all([page?.rendered(), ...shown]);
  }

  #readRoutes(): RouteTable<SpaRoute> {
    const table = new RouteTable<SpaRoute>();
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
