import { WHOLE_SITE, join, outsideError, placeOf, resolve, type Place } from '../address/scope.js';
import { fillRedirect } from '../matching/pattern.js';
import type { Match } from '../matching/route-table.js';
import { createRoute, type Route } from '../matching/route.js';
import { Redirect, Refusal, type Navigation, type Plan } from '../navigation/navigation.js';
import type { Destination, Outlet } from './outlet.js';
import type { Page } from './page.js';
import type { RouteDefinition } from './route-definition.js';

/** The part of the address that one router has to match. */
interface MountPoint {
  readonly place: Place;
  /** The segments that the routers around it have taken. */
  readonly prefix: readonly string[];
  /** The route of the page around it. */
  readonly outer?: Route;
}

interface Outcome {
  readonly destination: Destination;
  /** Tells the router around this one that the rest of the path has no route here. */
  readonly isUnmatched: boolean;
}

type OutletPlan = Plan & Pick<Outcome, 'isUnmatched'>;

const MAX_REDIRECTS = 20;

/** Pages made for a navigation. They are kept across its redirects, so each is made once. */
const createdPages = new WeakMap<Navigation, Page<Outlet>[]>();
const loads = new WeakMap<RouteDefinition, { tag: string; done: Promise<unknown> }>();

/** Asks the guards of one router and of those nested in it, and returns the steps that show the result. */
export async function planOutlet(
  outlet: Outlet,
  navigation: Navigation,
  mount: MountPoint | null,
): Promise<OutletPlan> {
  if (navigation.kind === 'refresh' && outlet.refusedHref === navigation.url.href) {
    return { isUnmatched: false, clear() {}, show: async () => {} };
  }
  const { version } = outlet;
  const { destination, isUnmatched } = await new Planner(outlet, navigation, mount).plan();
  return { isUnmatched, ...outlet.stepsTo(destination, version, navigation) };
}

/** Decides what one router shows at a navigation's address, in the order: leave, guard, load, nested routers. */
class Planner {
  constructor(
    private readonly outlet: Outlet,
    private readonly navigation: Navigation,
    private readonly mount: MountPoint | null,
  ) {}

  async plan(): Promise<Outcome> {
    const { outlet, navigation, mount } = this;
    try {
      const { table } = outlet;
      const segments = mount?.place.segments.slice(mount.prefix.length) ?? [];
      let match = mount ? table.match(segments) : undefined;
      const best = await this.#planFor(match);
      if (!match) return { ...best, isUnmatched: segments.length > 0 && table.size > 0 };
      if (!best.isUnmatched) return best;
      // The routers in that page have no route for the rest, so the path falls to the next `*`.
      while ((match = table.match(segments, match))) {
        const fallback = await this.#planFor(match);
        if (!fallback.isUnmatched) return fallback;
      }
      return best;
    } catch (error) {
      if (error instanceof Refusal || error instanceof Redirect) throw error;
      if (!navigation.signal.aborted) outlet.reportFailure(error, join(mount?.place.segments ?? []));
      throw new Refusal(outlet);
    }
  }

  async #planFor(match: Match<RouteDefinition> | undefined): Promise<Outcome> {
    const { outlet, navigation, mount } = this;
    const { href } = navigation.url;
    const definition = match?.value;
    const kept = !definition?.redirect && outlet.page?.isInstanceOf(definition) ? outlet.page : undefined;
    const route = this.#routeFor(match, kept);
    const isEntering = !kept || !isSamePage(kept, route!);

    // Where a redirect ends is not known yet, and it may be this very page.
    if (isEntering && !definition?.redirect) await this.#leave(outlet, route);
    if (!match || !route || !mount) {
      return {
        destination: { href, prefix: mount?.prefix ?? [], route, isEntering, nested: [] },
        isUnmatched: false,
      };
    }
    const created = createdPages.get(navigation)?.find((page) => page.isInstanceOf(definition));
    const isAllowed = !isEntering || (created && isSamePage(created, route));
    if (!isAllowed) await this.#ask(outlet, match.value, 'guard', route);
    if (match.value.redirect)
      throw this.#redirect(outlet, fillRedirect(match.value.redirect, route.params, match.rest));
    if (!kept) await this.#load(match.value);

    const page = kept ?? created ?? this.#createPage(match.value, route);
    created?.update(route);
    if (!kept && match.pattern.wildcard) await this.#connectHidden(page);
    const prefix = mount.place.segments.slice(0, mount.place.segments.length - match.rest.length);
    const nested: OutletPlan[] = [];
    for (const inner of page.outlets) {
      nested.push(await planOutlet(inner, navigation, { place: mount.place, prefix, outer: route }));
    }
    const isUnmatched = nested.length > 0 && nested.every((plan) => plan.isUnmatched);
    return { destination: { href, prefix: mount.prefix, route, page, isEntering, nested }, isUnmatched };
  }

  #routeFor(match: Match<RouteDefinition> | undefined, kept: Page<Outlet> | undefined): Route | undefined {
    const { outlet, navigation, mount } = this;
    if (!mount) return undefined;
    const isSameAddress = navigation.kind === 'refresh' && outlet.shownHref === navigation.url.href;
    const isFirst = isSameAddress
      ? outlet.route?.initialLoad
      : navigation.kind === 'refresh' && !outlet.shownHref;
    const initialLoad = mount.outer?.initialLoad ?? !!isFirst;
    const route = createRoute(mount.place, match, initialLoad, navigation.signal, mount.outer?.params);
    const { route: shown } = outlet;
    const isUnchanged =
      isSameAddress && (kept || !match) && shown?.path === route.path && shown.pattern === route.pattern;
    return isUnchanged ? shown : route;
  }

  /** Asks the pages that are about to go, innermost first. */
  async #leave(outlet: Outlet, to: Route | undefined): Promise<void> {
    const { navigation } = this;
    // In a refresh it is the routes that changed, not the user who left.
    if (!outlet.page || navigation.kind === 'refresh') return;
    for (const inner of outlet.nested) await this.#leave(inner, to);
    if (outlet.page) await this.#ask(outlet, outlet.page.definition, 'leave', to ?? outsideRoute(navigation));
  }

  async #ask(outlet: Outlet, definition: RouteDefinition, hook: 'guard' | 'leave', to: Route): Promise<void> {
    const { navigation } = this;
    const guard = hookOf(definition, hook);
    const question = hook === 'leave' ? hook : to.path;
    if (guard === undefined || navigation.hasAnswered(definition, question)) return;

    const from = outlet.route ?? outlet.root.route;
    const answer = await this.#run(outlet, () => (typeof guard === 'function' ? guard(to, from) : guard));
    if (answer === false) throw new Refusal(outlet);
    const isRedirect = (typeof answer === 'string' && answer !== '') || answer instanceof URL;
    if (!isRedirect || hook === 'leave') navigation.markAnswered(definition, question);
    if (isRedirect) throw this.#redirect(outlet, String(answer));
  }

  async #load(definition: RouteDefinition): Promise<void> {
    const load = hookOf(definition, 'load');
    if (load === undefined) return;
    await this.#run(this.outlet, () => {
      let state = loads.get(definition);
      if (state?.tag !== definition.element) {
        loads.set(definition, (state = { tag: definition.element, done: Promise.resolve(load()) }));
        // Forgetting a failure lets the next navigation try again.
        state.done.catch(() => loads.delete(definition));
      }
      return state.done;
    });
  }

  async #connectHidden(page: Page<Outlet>): Promise<void> {
    const { outlet, navigation } = this;
    navigation.isConnectingHidden = true;
    await this.#run(outlet, () => (page.connectHidden(outlet.element), page.rendered()));
    navigation.isConnectingHidden = false;
  }

  /** Calls the app's code, and waits for it for as long as the navigation and the router last. */
  async #run(outlet: Outlet, call: () => unknown): Promise<unknown> {
    const { navigation } = this;
    if (navigation.signal.aborted) throw new Refusal();
    for (let around: Outlet | undefined = outlet; around; around = around.parent?.outlet)
      around.element.pending = true;
    navigation.runningCallbacks++;
    try {
      return await navigation.wait(call(), outlet);
    } finally {
      navigation.runningCallbacks--;
    }
  }

  #redirect(outlet: Outlet, target: string): Redirect {
    const { navigation } = this;
    const { scope } = outlet;
    const prefix = outlet === this.outlet ? this.mount?.prefix : outlet.prefix;
    let url = resolve(scope, target, navigation.url, prefix);
    if (!url) throw outsideError('<spa-route>', target);
    if (navigation.redirects.length >= MAX_REDIRECTS) {
      throw new Error(
        `<spa-router>: the redirect to "${target}" is part of a loop. Make one route in it show a page.`,
      );
    }
    // The query and the fragment go along, unless the target states its own.
    const [from, to] = [this.mount?.place, placeOf(scope, url)!];
    const search = /^[^#]*\?/.test(target) ? to.search : (from?.search ?? '');
    const hash = to.hash || (target.endsWith('#') ? '' : (from?.hash ?? ''));
    url = resolve(scope, search ? search + hash : `?${hash}`, url)!;
    return new Redirect(url, outlet);
  }

  #createPage(definition: RouteDefinition, route: Route): Page<Outlet> {
    const { outlet, navigation } = this;
    if (navigation.signal.aborted) throw new Refusal();
    const page = outlet.createPage(definition, route);
    createdPages.set(navigation, [...(createdPages.get(navigation) ?? []), page]);
    navigation.afterPlanning(() => {
      createdPages.delete(navigation);
      if (outlet.page !== page) page.remove();
    });
    return page;
  }
}

/** The query, the fragment and a rest that nested routers handle can change without a page being left. */
function isSamePage({ route: shown, outlets }: Page<Outlet>, route: Route): boolean {
  return (
    JSON.stringify(shown.params) === JSON.stringify(route.params) &&
    (outlets.size > 0 || shown.rest === route.rest)
  );
}

/** What `leave` is told when the address goes outside the router's base. */
function outsideRoute({ url, signal }: Navigation): Route {
  return createRoute(placeOf(WHOLE_SITE, url)!, undefined, false, signal);
}

/** A hook of the wrong kind is an error, because a guard that is ignored lets everyone in. */
function hookOf<Name extends 'guard' | 'leave' | 'load'>(
  definition: RouteDefinition,
  name: Name,
): NonNullable<RouteDefinition[Name]> | undefined {
  const hook = definition[name];
  if (typeof hook === 'function' || (typeof hook === 'boolean' && name !== 'load')) return hook as never;
  const text = hook ?? definition.getAttribute(name);
  if (text === null) return undefined;
  throw new TypeError(
    `<spa-route path="${definition.path}">: ${name}="${String(text)}" is not a function. ` +
      `Bind one, as in ${name}="[[method]]", or set the ${name} property.`,
  );
}
