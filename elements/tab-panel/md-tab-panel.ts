import { GolymerElement, css, define, html } from '../../core/index.js';
import '../material-web/md-tabs.js';
import { isAboutToBeShown, noteFormAround } from '../shared/hidden-controls.js';
import { color, typeface } from '../shared/tokens.js';
import { activateTabOf, followTab, hasTab, pairPanels } from './pairing.js';

/** How long a tab may lag behind its panel before it counts as a mistake. */
const TAB_GRACE = 3000;

/**
 * The content of one tab of an `md-tabs`, shown while that tab is active. Panels after a bar go with its tabs in order.
 *
 * @slot - The content.
 * @cssprop [--md-tab-panel-padding=16px] - The padding.
 */
export class MdTabPanel extends GolymerElement {
  static is = 'md-tab-panel';

  static template = html`<slot on-invalid.capture="_reveal"></slot>`;

  static styles = css`
    :host {
      display: block;
      padding: var(--md-tab-panel-padding, 16px);
      font-family: ${typeface()};
    }
    :host([hidden]),
    :host(:not([active])) {
      display: none !important;
    }
    :host(:focus-visible) {
      outline: 3px solid var(--md-focus-ring-color, ${color('secondary')});
      outline-offset: -3px;
    }
  `;

  /** The id of its tab, or of an `md-tabs` whose tabs the panels then take in order. */
  for = '';

  /** Whether it is shown. It follows the tab: bind it with `active="{{x}}"` to load content late. */
  active = false;

  #stopFollowing?: () => void;
  #warning?: ReturnType<typeof setTimeout>;

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.isConnected) return;
    if (!this.hasAttribute('role')) this.setAttribute('role', 'tabpanel');
    if (!this.hasAttribute('tabindex')) this.tabIndex = 0;
    noteFormAround(this);
    this.#stopFollowing = followTab(this, this.getRootNode() as Document | ShadowRoot);
    this.#pairSoon();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#warning);
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
  }

  protected observerFor(oldValue: string | undefined): void {
    if (oldValue !== undefined && this.isConnected) this.#pairSoon();
  }

  _reveal(event: Event): void {
    if (isAboutToBeShown(event)) activateTabOf(this);
  }

  /** The panels and tabs that come with it must be there first. */
  #pairSoon(): void {
    const root = this.getRootNode() as Document | ShadowRoot;
    queueMicrotask(() => pairPanels(root));
    clearTimeout(this.#warning);
    this.#warning = setTimeout(() => {
      const hasBar = this.for ? root.getElementById(this.for) : root.querySelector('md-tabs');
      if (hasBar || hasTab(this) || this.active) return;
      console.warn(
        `<md-tab-panel${this.for ? ` for="${this.for}"` : ''}>: it has no tab, so it stays hidden. ` +
          'Put it after an <md-tabs>, or give "for" the id of a tab in the same template.',
      );
    }, TAB_GRACE);
  }
}
define(MdTabPanel);

declare global {
  interface HTMLElementTagNameMap {
    'md-tab-panel': MdTabPanel;
  }
}
