import { define, html } from '../../core/index.js';
import { matches } from '../../core/support/dom.js';
import '../material-web/md-elevation.js';
import '../nav-item/md-nav-item.js';
import { checkKeyword } from '../shared/keywords.js';
import { Modal } from '../shared/modal.js';
import { NavContainer, isDestination, sections } from '../shared/nav-container.js';
import { tabStopsIn } from '../shared/tab-stops.js';
import { navDrawerStyles } from './styles.js';

/**
 * A sheet of destinations at the start of the window. The modal kind lies over the page and holds the focus; it
 * closes on Escape, on a click on the scrim, and when a destination is chosen. The standard kind sits beside the content.
 *
 * @slot - The `md-nav-item` destinations, with any headings and `md-divider`s between them.
 * @slot header - Content above the destinations.
 * @slot footer - Content at the bottom.
 * @fires {CustomEvent<{ value: boolean }>} visible-changed - The drawer has been opened or closed.
 * @csspart container - The navigation landmark, which scrolls.
 * @csspart headline - The headline.
 * @csspart sheet - The surface of a modal drawer.
 * @csspart scrim - The layer that dims the page behind a modal drawer.
 * @cssprop [--md-nav-drawer-width=360px] - The width. A modal drawer always leaves 56px of scrim.
 * @cssprop --md-nav-drawer-container-color - The background.
 * @cssprop --md-nav-drawer-container-shape - The radius of a modal drawer's free corners.
 * @cssprop --md-nav-drawer-scrim-color - The colour of the scrim, with its opacity.
 */
export class MdNavDrawer extends NavContainer<{
  dialog: HTMLDialogElement;
  scrim: HTMLElement;
  sheet: HTMLElement;
  nav: HTMLElement;
}> {
  static is = 'md-nav-drawer';

  static template = html`
    <dialog
      id="dialog"
      tabindex="-1"
      aria-label="[[_name || headline || 'Navigation']]"
      on-keydown.self="_enterContent"
    >
      <div id="scrim" class="scrim" part="scrim"></div>
      <div id="sheet" class="sheet" part="sheet" on-click="_closeOnChoice"><md-elevation></md-elevation></div>
    </dialog>
    <nav
      id="nav"
      part="container"
      aria-label="[[_name || headline || null]]"
      on-keydown="_moveFocus($event, 'vertical')"
    >
      <slot name="header"></slot>
      <div class="headline" part="headline" hidden="[[!headline]]">[[headline]]</div>
      <div class="items"><slot></slot></div>
      <slot name="footer"></slot>
    </nav>
  `;

  static styles = [navDrawerStyles, sections];

  /** Whether the drawer is open. */
  visible = false;

  /** `modal` lies over the page; `standard` takes room beside it. */
  variant: 'modal' | 'standard' = 'modal';

  /** A title above the destinations. */
  headline = '';

  #modal?: Modal;

  /** Opens the drawer. */
  show(): void {
    this.visible = true;
  }

  /** Closes the drawer. */
  close(): void {
    this.visible = false;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#present();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Removal takes a dialog out of the top layer but leaves it open, and then it could not be shown again.
    this.#modal?.hide();
  }

  protected observerVisible(): void {
    this.#present();
  }

  protected observerVariant(): void {
    this.#present();
    checkKeyword(this, 'variant', this.variant, ['modal', 'standard']);
  }

  get #isModal(): boolean {
    return this.variant !== 'standard';
  }

  #present(): void {
    const { dialog, scrim, sheet, nav } = this.$;
    const isOpen = this.#isModal && this.visible && this.isConnected;
    if (!isOpen) this.#modal?.hide();
    // A standard drawer is no dialog, so its content must not be inside one.
    const parent = this.#isModal ? sheet : this.shadowRoot!;
    if (nav.parentNode !== parent) parent.append(nav);
    if (!isOpen) return;

    this.#modal ??= new Modal(dialog, {
      scrim,
      initialFocus: () => tabStopsIn(nav).find((stop) => matches(stop, '[aria-current]')),
      onCancel: () => this.close(),
      onLost: () => this.close(),
    });
    this.#modal.show();
  }

  /** The dialog itself has the focus after a click on its surface, and Shift+Tab would leave it from there. */
  _enterContent(event: KeyboardEvent): void {
    if (event.key !== 'Tab') return;
    event.preventDefault();
    tabStopsIn(this.$.nav)
      .at(event.shiftKey ? -1 : 0)
      ?.focus();
  }

  _closeOnChoice(event: MouseEvent): void {
    const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
    if (!opensElsewhere && event.composedPath().some(isDestination)) this.close();
  }
}
define(MdNavDrawer);

declare global {
  interface HTMLElementTagNameMap {
    'md-nav-drawer': MdNavDrawer;
  }
}
