import { GolymerElement, define, html } from '../../core/index.js';
import { matches } from '../../core/support/dom.js';
import '../structural/dom-if.js';
import '../nav-bar/md-nav-bar.js';
import '../nav-drawer/md-nav-drawer.js';
import '../nav-rail/md-nav-rail.js';
import { checkKeyword } from '../shared/keywords.js';
import { scrollerOf } from '../shared/flat-tree.js';
import { layoutStyles } from './styles.js';
import { ScrollPadding, type Side } from './scroll-padding.js';

type Mode = 'bar' | 'rail' | 'drawer';

const MODES: readonly string[] = ['bar', 'rail', 'drawer'] satisfies Mode[];
const SLOTS = ['nav', 'app-bar', 'fab', 'header', 'footer'];
const slotsByTag = new Map([
  ['md-nav-item', 'nav'],
  ['md-app-bar', 'app-bar'],
]);

/**
 * The scaffold of an app: an app bar, the content, and one set of destinations that it shows as a bar, a rail or a
 * drawer by the width of the window. The document itself scrolls, so fragments and scroll restoration work as usual.
 *
 * @slot - The content. An `md-nav-item` or `md-app-bar` child goes to its own slot without being told.
 * @slot nav - The destinations. Headings and dividers here show in the drawer only.
 * @slot app-bar - The `md-app-bar`.
 * @slot fab - A floating action button: above the bar, or at the top of the rail or drawer.
 * @slot header - Content at the top of the drawer.
 * @slot footer - Content at the bottom of the drawer.
 * @fires {CustomEvent<{ value: 'bar' | 'rail' | 'drawer' }>} mode-changed - The destinations have changed their form.
 * @csspart content - The main landmark.
 * @csspart navigation - The bar, rail or drawer.
 * @cssprop --md-layout-container-color - The background.
 * @cssprop --md-layout-content-padding - The padding of the content: 16px beside a bar, else 24px at the sides.
 * @cssprop [--md-layout-height=100dvh] - The height of what scrolls, when that is a box and not the window.
 * @cssprop [--md-nav-drawer-width=280px] - The width of the drawer.
 */
export class MdLayout extends GolymerElement<{ top: HTMLSlotElement; bottom: HTMLElement }> {
  static is = 'md-layout';

  static template = html`
    <template is="dom-if" if="[[_form === 'drawer']]">
      <md-nav-drawer part="navigation" variant="standard" visible label="[[label]]">
        <slot name="header" slot="header"></slot>
        <slot name="fab" slot="header"></slot>
        <slot name="nav"></slot>
        <slot name="footer" slot="footer"></slot>
      </md-nav-drawer>
    </template>
    <template is="dom-if" if="[[_form === 'rail']]">
      <md-nav-rail part="navigation" label="[[label]]">
        <slot name="fab" slot="fab"></slot>
        <slot name="nav"></slot>
      </md-nav-rail>
    </template>
    <div class="column">
      <slot
        id="top"
        name="app-bar"
        on-focusin="_suspendPadding('top')"
        on-focusout="_resumePadding"
        on-click.capture="_resumePadding"
        on-slotchange="_padScroller"
      ></slot>
      <div class="content" part="content" role="[[_hasOwnMain ? null : 'main']]"><slot></slot></div>
      <div id="bottom" class="bottom" on-focusin="_suspendPadding('bottom')" on-focusout="_resumePadding">
        <template is="dom-if" if="[[!_form || _form === 'bar']]"><slot name="fab"></slot></template>
        <template is="dom-if" if="[[_form === 'bar']]">
          <md-nav-bar part="navigation" label="[[label]]"><slot name="nav"></slot></md-nav-bar>
        </template>
      </div>
    </div>
  `;

  static styles = layoutStyles;

  /** The form of the destinations. `auto` chooses by the width of the window. */
  navigation: 'auto' | 'bar' | 'rail' | 'drawer' = 'auto';

  /** The window width, in pixels, from which `auto` shows a rail. */
  railFrom = 600;

  /** The window width, in pixels, from which `auto` shows a drawer. */
  drawerFrom = 1200;

  /** The form in use. The layout keeps it up to date: read it, or select on its attribute. */
  mode: 'bar' | 'rail' | 'drawer' = 'bar';

  /** The accessible name of the navigation landmark. */
  label = 'Main';

  _hasDestinations = false;
  _hasOwnMain = false;

  #padding = new ScrollPadding();
  #connection?: AbortController;

  get _form(): Mode | undefined {
    return this._hasDestinations ? this.mode : undefined;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection?.abort();
    const { signal } = (this.#connection = new AbortController());
    this.#chooseMode();
    this.#sortChildren();
    addEventListener('resize', () => this.#chooseMode(), { signal });

    const children = new MutationObserver(() => this.#sortChildren());
    children.observe(this, { childList: true });
    const sizes = new ResizeObserver(() => this._padScroller());
    // A router may scroll to a fragment before the first frame.
    queueMicrotask(() => this._padScroller());
    sizes.observe(this);
    sizes.observe(this.$.bottom);
    signal.addEventListener('abort', () => {
      children.disconnect();
      sizes.disconnect();
      this.#padding.release();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  protected observerNavigation(): void {
    this.#chooseMode();
    checkKeyword(this, 'navigation', this.navigation, ['auto', ...MODES]);
  }

  protected observerRailFrom(): void {
    this.#chooseMode();
  }

  protected observerDrawerFrom(): void {
    this.#chooseMode();
  }

  #chooseMode(): void {
    const reaches = (width: number): boolean => matchMedia(`(min-width: ${width}px)`).matches;
    const byWidth = reaches(this.drawerFrom) ? 'drawer' : reaches(this.railFrom) ? 'rail' : 'bar';
    const mode = MODES.includes(this.navigation) ? (this.navigation as Mode) : byWidth;
    if (mode === this.mode) return;
    // An element loses the focus when its slot is replaced.
    const focused = this.querySelector<HTMLElement>('[slot=nav]:focus, [slot=nav] :focus, [slot=fab]:focus');
    this.mode = mode;
    focused?.focus({ preventScroll: true });
  }

  #sortChildren(): void {
    const children = [...this.children];
    for (const child of children) {
      const slot = slotsByTag.get(child.localName);
      if (slot && !SLOTS.includes(child.slot)) child.slot = slot;
    }
    this._hasDestinations = children.some((child) => child.slot === 'nav');
    this._hasOwnMain = !!this.querySelector('main, [role=main]');
  }

  _padScroller(): void {
    if (!this.isConnected) return;
    const [appBar] = this.$.top.assignedElements({ flatten: true }) as HTMLElement[];
    const style = appBar && getComputedStyle(appBar);
    // A tall app bar sticks with a negative offset, and only the rest of it stays in view.
    const top = style?.position === 'sticky' ? appBar.offsetHeight + parseFloat(style.top) : 0;
    this.#padding.apply(scrollerOf(this) as HTMLElement, { top, bottom: this.$.bottom.offsetHeight });
  }

  _suspendPadding(side: Side): void {
    this.#padding.suspend(side);
  }

  /** The focus has left a bar, or a click there may lead to a fragment. One in a text field leads to typing. */
  _resumePadding(event: Event): void {
    const [target] = event.composedPath() as Element[];
    if (event.type !== 'click' || !matches(target, ':read-write')) this.#padding.resume();
  }
}
define(MdLayout);

declare global {
  interface HTMLElementTagNameMap {
    'md-layout': MdLayout;
  }
}
