import { GolymerElement, define, html } from '../../core/index.js';
import '../material-web/md-focus-ring.js';
import '../material-web/md-ripple.js';
import { isAboutToBeShown, noteFormAround } from '../shared/hidden-controls.js';
import { hasFocusWithin } from '../shared/tab-stops.js';
import { closeOthers, closeOthersSoon } from './panels.js';
import { panelStyles } from './styles.js';

const MOTION = { duration: 200, easing: 'cubic-bezier(0.2, 0, 0, 1)' };

/**
 * A heading that shows and hides the content under it. It works alone or in an `md-accordion`.
 *
 * @slot - The content.
 * @slot label - The heading, in place of `label`. It is inside a button, so give it no controls.
 * @slot icon - An icon before the heading.
 * @slot actions - Buttons under the content.
 * @csspart header - The button.
 * @csspart content - The container of the default slot.
 * @csspart actions - The row of actions.
 * @cssprop --md-expansion-panel-container-color - The background.
 * @cssprop --md-expansion-panel-container-shape - The corner radius.
 * @cssprop [--md-expansion-panel-padding=16px] - The padding, as one length.
 */
export class MdExpansionPanel extends GolymerElement<{
  header: HTMLButtonElement;
  fold: HTMLElement;
  region: HTMLElement;
}> {
  static is = 'md-expansion-panel';

  static template = html`
    <div role="heading" aria-level="[[headingLevel]]">
      <button
        id="header"
        part="header"
        type="button"
        aria-controls="region"
        aria-expanded="[[open ? 'true' : 'false']]"
        disabled="[[disabled]]"
        on-click="_toggle"
      >
        <md-ripple disabled="[[disabled]]"></md-ripple>
        <md-focus-ring inward></md-focus-ring>
        <slot name="icon"></slot>
        <span class="texts">
          <span id="title"><slot name="label">[[label]]</slot></span>
          <span class="supporting">[[supportingText]]</span>
        </span>
        <svg viewBox="0 0 24 24" aria-hidden="true"><path d="m7 9.5 5 5 5-5" /></svg>
      </button>
    </div>
    <div id="fold">
      <div id="region" role="group" aria-labelledby="title" hidden on-invalid.capture="_reveal">
        <slot class="content" part="content"></slot>
        <slot class="actions" part="actions" name="actions"></slot>
      </div>
    </div>
  `;

  static styles = panelStyles;

  /** Whether the content is shown. Bind it with `open="{{x}}"`. */
  open = false;

  /** The heading. */
  label = '';

  /** A second line under the heading, such as a summary of the content. */
  supportingText = '';

  /** The level of the heading in the page's outline, from 1 to 6. */
  headingLevel = 3;

  /** Keeps the user from opening or closing it. */
  disabled = false;

  #motion?: Animation;
  #hasShown = false;

  /** Focuses the heading's button. */
  override focus(options?: FocusOptions): void {
    this.$.header?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#hasShown = true;
    noteFormAround(this);
    if (this.open) closeOthersSoon(this);
  }

  protected observerOpen(): void {
    const { fold, region } = this.$;
    if (!this.#hasShown) {
      region.hidden = !this.open;
      return;
    }
    if (!this.open && hasFocusWithin(region)) this.focus();
    const from = fold.offsetHeight;
    this.#motion?.cancel();
    region.hidden = !this.open;
    if (this.open) closeOthers(this);
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    // It clips only while it moves, so that a menu in it can reach outside.
    const frames = { height: [`${from}px`, `${fold.offsetHeight}px`], overflow: ['clip', 'clip'] };
    this.#motion = fold.animate?.(frames, MOTION);
  }

  _toggle(): void {
    this.open = !this.open;
  }

  _reveal(event: Event): void {
    if (isAboutToBeShown(event)) this.open = true;
  }
}
define(MdExpansionPanel);

declare global {
  interface HTMLElementTagNameMap {
    'md-expansion-panel': MdExpansionPanel;
  }
}
