import { ReactiveElement, type PropertyDeclaration, type ReactiveController } from '@lit/reactive-element';
import type { TemplateSource } from '../plan/markup.js';
import { afterDeferred } from '../reactive/scheduler.js';
import { checks } from '../support/checks.js';
import { hasOwn, type Dictionary } from '../support/objects.js';
import { STATE, controllers } from '../reactive/owners.js';
import { definitionOf } from './definition.js';
import { probing } from './probe.js';
import { ElementState, hostsWithControllers, type Host } from './state.js';
import { applySheets } from './styles.js';

export function stateOf(element: object): ElementState | undefined {
  return (element as Host)[STATE];
}

/**
 * The base of every golymer element: its own fields are reactive, and its template binds to them.
 * @typeParam Children The elements of `$`, by id.
 */
export class GolymerElement<Children extends object = Record<string, HTMLElement>> extends ReactiveElement {
  /** The tag, when it is not the class name in kebab case. Minifiers rename classes, so state it in a library. */
  declare static is?: string;

  /** Stamped into the shadow root on first connection. Without it there is no shadow root. */
  declare static template?: TemplateSource;

  static override get observedAttributes(): string[] {
    // A server has no DOM to build a definition with, and no attribute to observe.
    return globalThis.document ? [...definitionOf(this).byAttribute.keys()] : [];
  }

  /** The template's elements by id, from the first connection on. */
  declare readonly $: Children;

  constructor() {
    if (probing.Class === new.target) {
      probing.Class = undefined;
      return Object.assign(probing.element!, { $: {} }) as unknown as GolymerElement<Children>;
    }
    super();
    this.$ = {} as Children;
    (this as Host)[STATE] = new ElementState(this);
    checks.constructed?.(this);
  }

  /** Lit's constructor asks this to collect properties set before an upgrade, and would replay them over newer writes. */
  override hasOwnProperty(name: PropertyKey): boolean {
    const isPrototype = this === this.constructor.prototype;
    return (isPrototype || !!stateOf(this)) && hasOwn(this, name);
  }

  /** Dispatches a `CustomEvent`, which bubbles and is composed unless `init` says otherwise. Returns false if it was cancelled. */
  emit<Detail>(type: string, detail?: Detail, init?: EventInit): boolean {
    return this.dispatchEvent(new CustomEvent(type, { bubbles: true, composed: true, ...init, detail }));
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const { shadowRootOptions } = this.constructor as typeof GolymerElement;
    return this.shadowRoot ?? (stateOf(this)!.definition.plan ? this.attachShadow(shadowRootOptions) : this);
  }

  override connectedCallback(): void {
    const state = stateOf(this)!;
    const isFirst = !this.renderRoot;
    state.adoptFields();
    super.connectedCallback();
    if (isFirst) {
      const { sheets, plan } = state.definition;
      if (plan || this.shadowRoot) state.hasSharedSheets = applySheets(this.renderRoot, sheets);
      state.start();
    } else state.reconnect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    stateOf(this)!.sleep();
  }

  adoptedCallback(): void {
    const state = stateOf(this)!;
    // The browser drops shared sheets when an element moves to another document.
    state.hasSharedSheets &&= applySheets(this.renderRoot, state.definition.sheets);
    // So it does the sheets of bound styles.
    state.refresh();
  }

  override attributeChangedCallback(name: string, _oldValue: string | null, value: string | null): void {
    stateOf(this)?.attributeChanged(name, value);
  }

  override addController(controller: ReactiveController): void {
    hostsWithControllers.add(this);
    controllers.add(controller);
    super.addController(controller);
  }

  /** Reads every binding of the element again, for state that cannot be observed. */
  override requestUpdate(
    name?: PropertyKey,
    oldValue?: unknown,
    options?: PropertyDeclaration,
    ...newValue: [isGiven?: boolean, value?: unknown]
  ): void {
    const state = stateOf(this);
    if (!state) return;
    const cell = state.cells[name as string];
    if (cell && name && hasOwn(state.cells, name)) cell.write((this as unknown as Dictionary)[name]);
    // Lit's own accessors pass options, and change one field only.
    if (!state.isLive || (cell && options)) return;
    state.requestLitUpdate(name, oldValue, ...newValue);
    state.refresh();
  }

  protected override getUpdateComplete(): Promise<boolean> {
    return super.getUpdateComplete().then(afterDeferred);
  }
}
