import type { PropertyDeclarations } from '@lit/reactive-element';
import { GolymerElement, Stamper, follow, type FollowOptions, type View } from '../../core/index.js';
import { removeTogether } from './remove-together.js';
import { nest, whenParsed } from './timing.js';
import { Transition } from './transition.js';

/** What to call, for a parent such as dom-switch, when one of its children has stamped nodes into it. */
export const stampListeners = new WeakMap<object, () => void>();

/** An element with no box, whose stamped views stand before it among its siblings and go wherever it goes. */
export abstract class StampingElement<State> extends GolymerElement {
  static properties: PropertyDeclarations = { transition: { reflect: false } };

  /**
   * Animates changes after the first render. With `fade`, a new top-level element has the class `fade-enter`, and a
   * leaving one `fade-leave`, until its animations end.
   */
  transition = '';

  #renderNow?: () => void;
  #views: View[] = [];
  #shelf?: DocumentFragment;
  #hasRendered = false;
  /** Set during a render that is animated. */
  #transition?: Transition;

  /** Reads all that `render` depends on. */
  protected abstract read(): State;
  /** Brings the views up to date, and returns them in document order. */
  protected abstract render(state: State, views: View[]): View[];

  protected abstract get followOptions(): FollowOptions;

  protected get isReady(): boolean {
    return !!this.firstElementChild;
  }

  /** @internal What it has stamped, in document order. */
  get views(): readonly View[] {
    return this.#views;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#renderNow) return this.#fetchViews();
    this.style.display = 'none';
    if (this.isReady) nest(() => this.renderNow());
    else whenParsed(this, () => this.renderNow());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#fetchViews();
  }

  protected renderNow(): void {
    if (this.#renderNow) return this.#renderNow();
    if (!this.isConnected) return;
    // The first render happens inside follow(), and may reconnect this element.
    this.#renderNow = () => {};
    const render = (state: State): void => {
      this.#transition = this.#prepareTransition();
      this.#hasRendered = true;
      this.#views = this.render(state, this.#views);
      stampListeners.get(this.parentNode!)?.();
      this.#transition?.start();
      this.#transition = undefined;
    };
    this.#renderNow = follow(this, () => this.read(), render, this.followOptions);
  }

  #prepareTransition(): Transition | undefined {
    const { transition } = this;
    const isWanted = this.#hasRendered && transition && !/\s/.test(transition);
    if (isWanted && !matchMedia('(prefers-reduced-motion: reduce)').matches)
      return new Transition(transition, () => this.#views);
  }

  protected removeView(view: View): void {
    if (this.#transition) this.#transition.leave(view);
    else view.remove();
  }

  /** Removes all its views, and empties their list. */
  protected removeViews(views: View[]): void {
    const gone = views.splice(0);
    if (this.#transition || !removeTogether(gone, this)) for (const view of gone) this.removeView(view);
  }

  /** Where stamped nodes go. Removed from its parent, the element keeps them in a fragment. */
  protected get container(): ParentNode {
    return this.parentNode ?? (this.#shelf ??= new DocumentFragment());
  }

  protected placeView(view: View): void {
    view.place(this.container, this.parentNode && this);
  }

  #fetchViews(): void {
    const views = this.#views;
    const last = views.at(-1)?.last;
    if (!last || last.nextSibling === this) return;
    if (views.some((view) => view.first !== view.last && view.nodes().at(-1) !== view.last)) {
      // Its parent was emptied, which scattered each view's nodes.
      for (const view of views.splice(0)) view.remove();
      this.renderNow();
    } else for (const view of views) this.placeView(view);
  }

  protected findTemplate(selector = ''): HTMLTemplateElement | null {
    return this.querySelector(`:scope>template${selector}`);
  }

  /** Swaps the views for one copy of a template, or for none. */
  protected showOnly(
    views: View[],
    template: HTMLTemplateElement | null,
    name?: string,
    value?: unknown,
  ): View[] {
    this.removeViews(views);
    if (!template) return [];
    const view = new Stamper(this, template, name ? [name] : []).stamp(value);
    this.placeView(view);
    return [view];
  }

  protected report(message: string, cause?: unknown): void {
    const { host } = this.getRootNode() as ShadowRoot;
    reportError(
      new Error(`<${this.localName}>${host?.localName ? ` in <${host.localName}>` : ''}: ${message}`, {
        cause,
      }),
    );
  }
}
