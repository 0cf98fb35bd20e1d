import { GolymerElement, define, html } from '../../core/index.js';
import { appBarStyles } from './styles.js';
import { checkKeyword } from '../shared/keywords.js';
import { ancestorsOf, scrollerOf } from '../shared/flat-tree.js';

/**
 * The bar at the top of a screen. It sticks to the top of whichever ancestor scrolls, and changes colour while
 * content is under it. The medium and large kinds collapse to the height of the small one.
 *
 * @slot nav-icon - The button at the start: menu or back.
 * @slot icons - The actions at the end.
 * @slot - Content after the title, or in its place.
 * @fires {CustomEvent<{ value: boolean }>} scrolled-changed - Content has gone under the bar, or come out again.
 * @csspart container - The header element.
 * @csspart row - The row of buttons and title.
 * @csspart title - The title in the row.
 * @csspart expanded-title - The big title of a medium or large bar.
 * @cssprop --md-app-bar-container-color - The background.
 * @cssprop --md-app-bar-scrolled-container-color - The background while content is under the bar.
 * @cssprop --md-app-bar-title-color - The colour of the title.
 * @cssprop --md-app-bar-nav-icon-color - The colour of the icon at the start.
 * @cssprop --md-app-bar-icon-color - The colour of the icons at the end.
 */
export class MdAppBar extends GolymerElement<{ row: HTMLElement; expanded: HTMLElement }> {
  static is = 'md-app-bar';

  // The header's empty title stops the browser from showing the host's as a tooltip.
  static template = html`
    <header part="container" title="" class:tall="[[_isTall]]" style:--_collapse="[[_collapse]]">
      <div id="row" class="row" part="row">
        <slot class="nav-icon" name="nav-icon"></slot>
        <div class="middle">
          <div class="title" part="title" role="heading" aria-level="[[titleLevel]]" hidden="[[!title]]">
            [[title]]
          </div>
          <slot></slot>
        </div>
        <slot class="icons" name="icons"></slot>
      </div>
      <div id="expanded" class="expanded" aria-hidden="true">
        <span part="expanded-title">[[title]]</span>
      </div>
    </header>
  `;

  static styles = appBarStyles;

  /** The title. It gives no tooltip. */
  override title = '';

  /** The heading level of the title, for screen readers. */
  titleLevel = 1;

  /** The size and layout. `centred` and `center-aligned` are the same as `centered`. */
  variant: 'small' | 'centered' | 'centred' | 'center-aligned' | 'medium' | 'large' = 'small';

  /** The id of an element whose scrolling the bar's colour follows, when that is not an ancestor. */
  scrollTarget = '';

  /** Whether content is scrolled under the bar. The bar keeps it up to date. */
  scrolled = false;

  /** How far a tall bar has collapsed, from 0 to 1. */
  _collapse = 0;

  #listening?: AbortController;
  #resizes?: ResizeObserver;

  get _isTall(): boolean {
    return this.variant === 'medium' || this.variant === 'large';
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#listen();
    // The bar may be given its slot, and so its ancestors, only later. It gets a size at that moment.
    this.#resizes ??= new ResizeObserver(() => {
      this.#listen();
      this.#measure();
    });
    this.#resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
    this.#resizes?.disconnect();
  }

  protected observerVariant(): void {
    checkKeyword(this, 'variant', this.variant, [
      'small',
      'centered',
      'centred',
      'center-aligned',
      'medium',
      'large',
    ]);
  }

  protected observerScrollTarget(oldValue: string | undefined): void {
    if (oldValue !== undefined) this.#measure();
  }

  /** Scroll events neither bubble nor leave a shadow root, so each root around the bar captures its own. */
  #listen(): void {
    this.#listening?.abort();
    const { signal } = (this.#listening = new AbortController());
    const roots = new Set([this, ...ancestorsOf(this)].map((element) => element.getRootNode()));
    for (const root of roots) {
      root.addEventListener('scroll', () => this.#measure(), { capture: true, passive: true, signal });
    }
  }

  #measure(): void {
    if (!this.isConnected) return;
    const { row, expanded } = this.$;
    const { top } = this.getBoundingClientRect();
    const collapse = this._isTall ? (row.getBoundingClientRect().top - top) / expanded.offsetHeight : 0;
    const target = (this.getRootNode() as Document | ShadowRoot).getElementById(this.scrollTarget);
    this.scrolled = target ? target.scrollTop > 0 : this.#hasReachedEdge(top);
    this._collapse = Math.min(Math.max(collapse || 0, 0), 1);
  }

  /** A bar further down a scrolled page has nothing under it yet. */
  #hasReachedEdge(top: number): boolean {
    const scroller = scrollerOf(this);
    if (scroller.scrollTop <= 0) return false;
    let edge = Math.max(parseFloat(getComputedStyle(this).top) || 0, 0);
    if (scroller !== this.ownerDocument.scrollingElement) {
      const padding = parseFloat(getComputedStyle(scroller).paddingTop);
      edge += scroller.getBoundingClientRect().top + scroller.clientTop + padding;
    }
    return top < edge + 1;
  }
}
define(MdAppBar);

declare global {
  interface HTMLElementTagNameMap {
    'md-app-bar': MdAppBar;
  }
}
