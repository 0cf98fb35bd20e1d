import { GolymerElement, define, html } from '../../core/index.js';
import { matches } from '../../core/support/dom.js';
import '../material-web/md-elevation.js';
import { checkKeyword } from '../shared/keywords.js';
import { hasFocusWithin, isTabKey } from '../shared/tab-stops.js';
import { controlsIn, isUsable, popups, usesArrows } from './controls.js';
import { toolbarStyles } from './styles.js';

/**
 * A bar of actions on the current page or selection. It is one Tab stop, and the arrow keys move within it. Name it
 * with `aria-label`.
 *
 * @slot - Buttons, groups of them and other controls, with any `md-divider`s between them.
 * @cssprop --md-toolbar-container-color - The background.
 * @cssprop --md-toolbar-container-shape - The corner radius.
 * @cssprop --md-toolbar-gap - The space between the controls.
 */
export class MdToolbar extends GolymerElement<{ slot: HTMLSlotElement }> {
  static is = 'md-toolbar';

  static template = html`
    <md-elevation></md-elevation>
    <slot id="slot" on-slotchange="_placeStop" on-keydown="_onKeydown"></slot>
  `;

  static styles = toolbarStyles;

  /** `docked` spans its container; `floating` is a raised pill as long as its content. */
  variant: 'docked' | 'floating' = 'docked';
  /** Gives it the primary container's colours. */
  vibrant = false;
  /** Stacks the controls, and takes the up and down arrows. */
  vertical = false;

  #current: HTMLElement | undefined;
  /** The controls that are out of the Tab order, each with the `tabindex` that it had. */
  readonly #skipped = new Map<HTMLElement, string | null>();
  readonly #changes = new MutationObserver(() => this._placeStop());

  constructor() {
    super();
    this.addEventListener('focusin', (event) => this.#placeStopAt(this.#controlOf(event)));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasAttribute('role')) this.setAttribute('role', 'toolbar');
    this.#changes.observe(this, { subtree: true, childList: true, attributeFilter: ['disabled', 'hidden'] });
    this.ownerDocument.addEventListener('keydown', this.#beforeTab, true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#changes.disconnect();
    this.ownerDocument.removeEventListener('keydown', this.#beforeTab, true);
  }

  protected observerVariant(): void {
    checkKeyword(this, 'variant', this.variant, ['docked', 'floating']);
  }

  protected observerVertical(): void {
    this.setAttribute('aria-orientation', this.vertical ? 'vertical' : 'horizontal');
  }

  protected _placeStop(): void {
    this.#placeStopAt(undefined);
  }

  protected _onKeydown(event: KeyboardEvent): void {
    const control = this.#controlOf(event);
    if (!control || event.defaultPrevented || event.ctrlKey || event.altKey || event.metaKey) return;
    const controls = controlsIn(this.$.slot).filter(isUsable);
    const next = controls[this.#indexAfter(event, control, controls)];
    if (!next) return;
    event.preventDefault();
    this.#placeStopAt(next);
    next.focus();
  }

  #indexAfter(event: KeyboardEvent, control: HTMLElement, controls: HTMLElement[]): number {
    const [index, count] = [controls.indexOf(control), controls.length];
    const { key, shiftKey } = event;
    // The way past a control that keeps the arrows is Tab.
    if (usesArrows(control)) return isTabKey(event) ? index + (shiftKey ? -1 : 1) : -1;
    const across = ['ArrowLeft', 'ArrowRight'];
    if (getComputedStyle(this).direction === 'rtl') across.reverse();
    const [back, forward] = this.vertical ? ['ArrowUp', 'ArrowDown'] : across;
    if (key === back) return (index + count - 1) % count;
    if (key === forward) return (index + 1) % count;
    if (key === 'Home') return 0;
    return key === 'End' ? count - 1 : -1;
  }

  #controlOf(event: Event): HTMLElement | undefined {
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(this));
    if (inside.some((node) => node instanceof Element && matches(node, popups))) return undefined;
    return controlsIn(this.$.slot).find((control) => inside.includes(control));
  }

  #placeStopAt(wanted: HTMLElement | undefined): void {
    const controls = controlsIn(this.$.slot);
    const isFit = (control?: HTMLElement): boolean =>
      !!control && controls.includes(control) && isUsable(control);
    // In a toolbar that is hidden as a whole, none is usable yet.
    const current = [wanted, this.#current, ...controls].find(isFit) ?? controls[0];
    this.#current = current;
    for (const [control, tabindex] of this.#skipped) {
      if (control !== current && controls.includes(control)) continue;
      this.#skipped.delete(control);
      if (tabindex === null) control.removeAttribute('tabindex');
      else control.setAttribute('tabindex', tabindex);
    }
    for (const control of controls) {
      if (control === current) continue;
      if (!this.#skipped.has(control)) this.#skipped.set(control, control.getAttribute('tabindex'));
      control.tabIndex = -1;
    }
  }

  /** No observer hears of a control that a style hides, or whose element is defined late. */
  readonly #beforeTab = (event: KeyboardEvent): void => {
    if (isTabKey(event)) this.#placeStopAt(controlsIn(this.$.slot).find(hasFocusWithin));
  };
}
define(MdToolbar);

declare global {
  interface HTMLElementTagNameMap {
    'md-toolbar': MdToolbar;
  }
}
