import { Stamper, batch, type View } from '../../core/index.js';
import { checks } from '../../core/support/checks.js';
import type { Route } from '../matching/route.js';
import type { RouteDefinition } from './route-definition.js';

/** How long an element's definition may lag behind its page before it counts as a mistake. */
const DEFINITION_GRACE = 2000;

/** One instance of what a `<spa-route>` shows: its element, or a copy of its template in a wrapper. */
export class Page<Outlet> {
  readonly node: HTMLElement;
  /** The routers nested in it. */
  readonly outlets = new Set<Outlet>();
  readonly #tag: string;
  readonly #template: HTMLTemplateElement | null;
  #view?: View;

  constructor(
    readonly definition: RouteDefinition,
    readonly outlet: Outlet,
    public route: Route,
  ) {
    const tag = (this.#tag = definition.element);
    this.#template = templateOf(definition);
    if (tag && !tag.includes('-')) {
      throw new TypeError(`<spa-route>: element="${tag}" is not a custom element. Give a tag with a dash.`);
    }
    this.node = checks.sparePage?.(tag) ?? document.createElement(tag || 'div');
    if (!tag) this.node.setAttribute('data-spa-template', '');
    else this.#giveRoute();
  }

  /** Whether it is still what `definition` asks for. */
  isInstanceOf(definition: RouteDefinition | undefined): boolean {
    if (definition !== this.definition || definition.element !== this.#tag) return false;
    return !!this.#tag || templateOf(definition) === this.#template;
  }

  update(route: Route): void {
    if (route === this.route) return;
    this.route = route;
    if (this.#tag) this.#giveRoute();
    else this.#view?.set('route', route);
  }

  /** Connects it unseen, so that the routers inside it can have their say before anything changes. */
  connectHidden(router: Element): void {
    this.node.setAttribute('data-spa-staged', '');
    this.#connect(router);
  }

  show(router: Element): void {
    this.node.removeAttribute('data-spa-staged');
    this.#connect(router);
  }

  /** Resolves when it has rendered, which takes a microtask or more for Lit elements and lists. */
  rendered(): Promise<unknown> {
    const elements = [this.node, ...this.node.querySelectorAll('*')] as { updateComplete?: unknown }[];
    return Promise.allSettled(elements.map(({ updateComplete }) => updateComplete));
  }

  remove(): void {
    this.#view?.dispose();
    // The page may have a `remove` method of its own.
    this.node.parentNode?.removeChild(this.node);
  }

  #connect(router: Element): void {
    if (this.node.parentNode) return;
    if (this.#tag) this.#warnIfUndefined();
    else if (this.#template) {
      this.#view = new Stamper(this.definition, this.#template, ['route']).stamp(this.route);
      this.#view.place(this.node, null);
    }
    router.append(this.node);
  }

  #giveRoute(): void {
    batch(() => Object.assign(this.node, this.route.params, { route: this.route }));
  }

  #warnIfUndefined(): void {
    const tag = this.node.localName;
    if (customElements.get(tag)) return;
    setTimeout(() => {
      if (customElements.get(tag) || !this.node.isConnected) return;
      console.warn(
        `<spa-route>: element="${tag}" is not defined. Import it, or give the route a load function.`,
      );
    }, DEFINITION_GRACE);
  }
}

function templateOf(definition: RouteDefinition): HTMLTemplateElement | null {
  return definition.querySelector(':scope > template');
}
