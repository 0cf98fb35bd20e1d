import { define, html } from '../../core/index.js';
import { matches } from '../../core/support/dom.js';
import '../material-web/md-elevation.js';
import '../nav-item/md-nav-item.js';
import { checkKeyword } from '../shared/keywords.js';
import { descendantsOf, isRendered } from '../shared/flat-tree.js';
import { NavContainer, isDestination } from '../shared/nav-container.js';
import { navDrawerStyles } from './styles.js';

function isTabStop(element: HTMLElement): boolean {
  const isBareAnchor = matches(element, 'a:not([href], [tabindex])');
  return element.tabIndex >= 0 && !isBareAnchor && !matches(element, ':disabled') && isRendered(element);
}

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
      on-cancel.self.prevent="close"
      on-close.self="_followDialog"
    >
      <div class="scrim" part="scrim" on-click="close"></div>
      <span tabindex="0" on-focus="_focusStop(-1)"></span>
      <div id="sheet" class="sheet" part="sheet" on-click="_closeOnChoice"><md-elevation></md-elevation></div>
      <span tabindex="0" on-focus="_focusStop(0)"></span>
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

  static styles = navDrawerStyles;

  /** Whether the drawer is open. */
  visible = false;

  /** `modal` lies over the page; `standard` takes room beside it. */
  variant: 'modal' | 'standard' = 'modal';

  /** A title above the destinations. */
  headline = '';

  #isOpening = false;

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
    this.$.dialog.close();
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
    const { dialog, sheet, nav } = this.$;
    const isOpen = this.#isModal && this.visible && this.isConnected;
    if (!isOpen) dialog.close();
    // A standard drawer is no dialog, so its content must not be inside one.
    const parent = this.#isModal ? sheet : this.shadowRoot!;
    if (nav.parentNode !== parent) parent.append(nav);
    if (!isOpen || dialog.open) return;

    this.#isOpening = true;
    dialog.showModal();
    this.#isOpening = false;
    this.#focusFirst();
    // A drawer that starts open is connected before its children have rendered.
    queueMicrotask(() => dialog.open && this.shadowRoot!.activeElement === dialog && this.#focusFirst());
  }

  #focusFirst(): void {
    const content = descendantsOf(this.$.nav).filter(isRendered);
    const target =
      content.find((element) => element.autofocus) ??
      content.find((element) => isTabStop(element) && matches(element, '[aria-current]')) ??
      content.find(isTabStop);
    (target ?? this.$.dialog).focus();
  }

  /** Tab would leave even a modal dialog, for the browser's toolbar. A stop at each end sends it round instead. */
  _focusStop(index: number): void {
    if (this.#isOpening) return;
    (descendantsOf(this.$.nav).filter(isTabStop).at(index) ?? this.$.dialog).focus();
  }

  /** The dialog itself has the focus after a click on its surface, and lies outside those two stops. */
  _enterContent(event: KeyboardEvent): void {
    if (event.key !== 'Tab') return;
    event.preventDefault();
    this._focusStop(event.shiftKey ? -1 : 0);
  }

  _closeOnChoice(event: MouseEvent): void {
    const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
    if (!opensElsewhere && event.composedPath().some(isDestination)) this.close();
  }

  /** The browser may close the dialog with no `cancel` event that could be prevented. */
  _followDialog(): void {
    if (this.#isModal && this.isConnected && !this.$.dialog.open) this.close();
  }
}
define(MdNavDrawer);

declare global {
  interface HTMLElementTagNameMap {
    'md-nav-drawer': MdNavDrawer;
  }
}
