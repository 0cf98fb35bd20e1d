// The Material Web button that draws an md-button.
import type { Button } from '@material/web/button/internal/button.js';
import { html, nothing, type TemplateResult } from 'lit';
import '../material-web/md-elevated-button.js';
import '../material-web/md-elevation.js';
import '../material-web/md-filled-button.js';
import '../material-web/md-filled-tonal-button.js';
import '../material-web/md-outlined-button.js';
import '../material-web/md-text-button.js';

export const faceTags = {
  text: 'md-text-button',
  filled: 'md-filled-button',
  tonal: 'md-filled-tonal-button',
  outlined: 'md-outlined-button',
  elevated: 'md-elevated-button',
} as const;

export interface FaceState {
  tag: string;
  href: string;
  target: string;
  download: string;
  disabled: boolean;
  trailingIcon: boolean;
  ariaLabel: string | null;
  ariaHasPopup: string | null;
  ariaExpanded: string | null;
  /** The depth of the shadow, if the variant does not decide it. */
  level: number | null;
  /** Whether a toggle is selected. */
  isPressed: boolean | null;
  isLoading: boolean;
}

/** The protected members of Material Web's button that are used or replaced here. */
interface ButtonInternals {
  render(): TemplateResult;
  renderElevationOrOutline?(): TemplateResult;
  renderButton(): TemplateResult;
  renderLink(): TemplateResult;
  performUpdate(): void;
}

/** The properties that pass straight on, with the values that Material Web starts with. */
const passedOn = {
  href: '',
  target: '',
  download: '',
  disabled: false,
  trailingIcon: false,
  ariaLabel: null,
  ariaHasPopup: null,
  ariaExpanded: null,
};

const passedNames = Object.keys(passedOn) as (keyof typeof passedOn)[];

/** They hold the places of the two effects for `::part()` rules. */
// prettier-ignore
const placeholders = html`<span part="focus-ring" hidden></span><span part="ripple"></span>`;

function setOrRemove(element: Element, name: string, value: boolean | null): void {
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, `${value}`);
}

/**
 * Much of the cost of creating a Material button is its ripple and its focus ring. Most buttons on a page are never
 * used, so this one renders them when the pointer or the focus first comes.
 */
export class Face {
  readonly element: Button;
  #state: FaceState | undefined;
  #hasEffects = false;

  constructor(tag: string) {
    const element = (this.element = document.createElement(tag) as Button);
    element.className = 'button';
    element.type = 'button';
    element.setAttribute('part', 'button');
    element.setAttribute('exportparts', 'ripple, focus-ring');
    this.#internals.render = () => this.#render();
    element.addController(this);
  }

  /** The native button or link. */
  get control(): HTMLElement | null {
    return this.element.shadowRoot?.querySelector('.button') ?? null;
  }

  show(state: FaceState): void {
    const { element } = this;
    const before = this.#state;
    this.#state = state;
    for (const name of passedNames)
      if (state[name] !== (before ?? passedOn)[name]) Reflect.set(element, name, state[name]);
    if (state.level !== (before?.level ?? null)) {
      element.classList.toggle('lifted', state.level !== null);
      element.style.setProperty('--_level', `${state.level ?? ''}`);
    }
    if (before) element.requestUpdate();
  }

  /** The effects have to be in place for the `pointerenter` or `focusin` that is about to fire. */
  addEffects(): void {
    if (this.#hasEffects) return;
    this.#hasEffects = true;
    this.element.requestUpdate();
    if (this.element.isConnected) this.#internals.performUpdate();
  }

  /** Material Web's button knows neither state. */
  hostUpdated(): void {
    const { isPressed, isLoading } = this.#state!;
    if (isPressed === null && !isLoading && !this.element.hasUpdated) return;
    const control = this.control!;
    setOrRemove(control, 'aria-pressed', isPressed);
    setOrRemove(control, 'aria-busy', isLoading || null);
    setOrRemove(control, 'aria-disabled', isLoading || null);
  }

  get #internals(): ButtonInternals {
    return this.element as unknown as ButtonInternals;
  }

  #render(): TemplateResult {
    const { tag, href, level } = this.#state!;
    const button = this.#internals;
    const shadow = level && tag === faceTags.outlined ? html`<md-elevation></md-elevation>` : nothing;
    const effects = this.#hasEffects ? this.#renderEffects() : placeholders;
    const control = href ? button.renderLink() : button.renderButton();
    // prettier-ignore
    return html`${shadow}${button.renderElevationOrOutline?.()}<div class="background"></div>${effects}${control}`;
  }

  #renderEffects(): TemplateResult {
    const { href, disabled, isLoading } = this.#state!;
    const id = href ? 'link' : 'button';
    return html`<md-focus-ring part="focus-ring" for=${id}></md-focus-ring>
      <md-ripple part="ripple" for=${id} ?disabled=${disabled || isLoading}></md-ripple>`;
  }
}
