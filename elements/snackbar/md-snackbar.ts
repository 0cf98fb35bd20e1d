import { GolymerElement, define } from '../../core/index.js';
import { focusedElement, matches } from '../../core/support/dom.js';
import '../material-web/md-elevation.js';
import '../material-web/md-icon-button.js';
import '../material-web/md-text-button.js';
import { ancestorsOf } from '../shared/flat-tree.js';
import { pageContainer, topModal } from '../shared/screen.js';
import { couldBeShown, isShown } from '../shared/visibility.js';
import { insertInDialog, navBarHeight } from './placement.js';
import { joinQueue, leaveQueue, type SnackbarReason } from './queue.js';
import { StandIn, Surface } from './surface.js';
import { styles, template } from './template.js';

export type { SnackbarReason };

const tickLength = 50;
const fadeLength = 100;
/** The least time that is left once the pointer or the focus has gone. */
const graceLength = 1000;

/**
 * A brief message at the bottom of the screen, with an optional action. Snackbars show one at a time, in the
 * order they were opened, and stay usable above a modal dialog.
 *
 * @slot - The message, instead of `message`.
 * @slot action - A button of your own, instead of `action`.
 * @fires {CustomEvent} action - The action was chosen. Cancel the event to keep the snackbar open.
 * @fires {CustomEvent<{reason: SnackbarReason}>} closed - It has left the screen, or the queue.
 * @fires {CustomEvent<{value: boolean}>} open-changed - It was opened or closed.
 * @csspart container - The bar.
 * @csspart message - The text.
 * @csspart action - The action button.
 * @csspart close - The close button.
 * @cssprop --md-snackbar-container-color - The background.
 * @cssprop --md-snackbar-container-shape - The corner radius.
 * @cssprop --md-snackbar-text-color - The colour of the message and the close icon.
 * @cssprop --md-snackbar-action-color - The colour of the action.
 * @cssprop --md-snackbar-bottom - The distance to the bottom of the screen. By default 16px, above any navigation bar.
 */
export class MdSnackbar extends GolymerElement {
  static is = 'md-snackbar';
  static template = template;
  static styles = styles;

  /** Whether it is on screen or waiting for its turn. Two-way. */
  open = false;
  /** The text. */
  message = '';
  /** The label of the action button. */
  action = '';
  /** Milliseconds on screen, not counting time under the pointer, with the focus or in a hidden tab. 0 is for ever. */
  timeout = 5000;
  /** Adds a close button, which a snackbar that never times out always has. */
  closeable = false;
  /** The close button's name, for screen readers. */
  closeLabel = 'Dismiss';

  /** The text of a slotted action, while a stand-in shows it. */
  _copiedAction = '';

  #surface: Surface | undefined;
  #modal: Element | undefined;
  #isQueued = false;
  #isHovered = false;
  #elapsed = 0;
  #reason: SnackbarReason = 'dismiss';
  #ticker: ReturnType<typeof setInterval> | undefined;
  #fade: ReturnType<typeof setTimeout> | undefined;
  #returnFocusTo: Element | null = null;

  /** Opens it. If it is on screen already, its time starts again. */
  show(): void {
    this.#elapsed = 0;
    this.open = true;
  }

  close(): void {
    this.open = false;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A move takes a popover out of the top layer, and the next tick puts it back.
    if (this.open) this.#join();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    queueMicrotask(() => this.isConnected || !this.#isQueued || this.close());
  }

  protected observerOpen(): void {
    if (this.open) return this.#join();
    if (!this.#isQueued) return;
    this.#restoreFocus();
    if (!this.#surface || !this.isConnected) return this.#finish();
    this.#surface.bar.classList.add('leaving');
    this.#fade = setTimeout(() => this.#finish(), fadeLength);
  }

  protected observerMessage(): void {
    this.#elapsed = 0;
  }

  protected get _timesOut(): boolean {
    return this.timeout > 0 && this.timeout < Infinity;
  }

  protected _hover(isHovered: boolean): void {
    this.#isHovered = isHovered;
  }

  protected _onActionClick(): void {
    if (this._copiedAction && !this.action) this.#slottedAction?.click();
    else this._act();
  }

  protected _act(): void {
    const init = { bubbles: false, composed: false, cancelable: true };
    if (this.open && this.emit('action', undefined, init)) this.#closeFor('action');
  }

  protected _onKeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    // A dialog underneath stays open.
    event.preventDefault();
    event.stopPropagation();
    this.close();
  }

  get #slottedAction(): HTMLElement | null {
    return this.querySelector(':scope > [slot=action]');
  }

  #closeFor(reason: SnackbarReason): void {
    this.#reason = reason;
    this.open = false;
  }

  #join(): void {
    if (!this.isConnected) return;
    if (this.#fade) {
      clearTimeout(this.#fade);
      this.#fade = undefined;
      this.#reason = 'dismiss';
      this.#elapsed = 0;
      this.#surface?.show();
    }
    this.#isQueued = true;
    joinQueue(this, () => this.#start());
  }

  #start(): void {
    let before = performance.now();
    this.#elapsed = 0;
    this.#place();
    this.#ticker = setInterval(() => {
      const now = performance.now();
      // While the page was frozen nobody could read it.
      if (this.open) this.#tick(Math.min(now - before, 10 * tickLength));
      before = now;
    }, tickLength);
    document.addEventListener('keydown', this.#onShortcut);
  }

  #tick(length: number): void {
    this.#place();
    if (this.#hasFocus) this.#hold();
    else {
      this.#returnFocusTo = focusedElement();
      if (this.#isHovered || document.hidden) this.#hold();
      else if ((this.#elapsed += length) >= this.timeout && this._timesOut) this.#closeFor('timeout');
    }
  }

  #hold(): void {
    this.#elapsed = Math.max(0, Math.min(this.#elapsed, this.timeout - graceLength));
  }

  get #hasFocus(): boolean {
    const focused = focusedElement();
    return !!focused && !!this.#surface && ancestorsOf(focused).includes(this.#surface.bar);
  }

  /** Keeps it where it can be seen and used, as dialogs come and go. */
  #place(): void {
    if (!this.isConnected) return;
    const modal = topModal();
    const bar = this.#surface?.bar;
    const isUnseen = !!bar && !isShown(bar);
    // Hidden with its page, it would hold up the queue. The news from a dialog that closes is still wanted.
    const isOwn = bar === this.$.bar;
    if (isUnseen && isOwn && matches(bar, ':popover-open') && !this.#isShutIn) return this.close();
    if (modal !== this.#modal || !bar || !matches(bar, ':popover-open') || isUnseen) {
      if (!this.#hasFocus) this.#returnFocusTo = focusedElement();
      this.#clear();
      this.#modal = modal;
      this.#surface = this.#surfaceFor(modal);
      this.#surface.show();
    }
    this.#surface!.bar.style.setProperty('--_bar-height', `${navBarHeight()}px`);
    if (this.#surface instanceof StandIn) {
      this.#surface.copyText();
      this._copiedAction = this.#slottedAction?.textContent?.trim() ?? '';
    }
  }

  get #isShutIn(): boolean {
    return ancestorsOf(this).some((element) => matches(element, 'dialog:not([open])'));
  }

  #surfaceFor(modal: Element | undefined): Surface {
    const isInView = !this.#isShutIn && (this.hidden || couldBeShown(this.$.bar));
    if (isInView && (!modal || ancestorsOf(this).includes(modal))) return new Surface(this.shadowRoot!);
    const standIn = new StandIn(this);
    if (modal) insertInDialog(modal, standIn.root.host);
    else pageContainer().append(standIn.root.host);
    return standIn;
  }

  #clear(): void {
    if (this.#surface instanceof StandIn) this.#surface.remove();
    else this.#surface?.hide();
    this.#surface = undefined;
    this.#isHovered = false;
    this._copiedAction = '';
  }

  #restoreFocus(): void {
    if (this.#hasFocus) (this.#returnFocusTo as HTMLElement | null)?.focus({ preventScroll: true });
  }

  #finish(): void {
    const reason = this.#reason;
    clearInterval(this.#ticker);
    clearTimeout(this.#fade);
    document.removeEventListener('keydown', this.#onShortcut);
    this.#clear();
    this.#fade = undefined;
    this.#returnFocusTo = null;
    this.#reason = 'dismiss';
    this.#isQueued = false;
    leaveQueue(this);
    this.emit('closed', { reason }, { bubbles: false, composed: false });
  }

  /** Alt+G goes to the snackbar, which may be many Tab presses away. */
  readonly #onShortcut = (event: KeyboardEvent): void => {
    if (!event.altKey || event.ctrlKey || event.key.toLowerCase() !== 'g' || this.#hasFocus) return;
    const own = this.#surface?.bar.querySelector<HTMLElement>('.buttons > [part]:not([hidden])');
    const button = this.#surface instanceof StandIn ? own : (this.#slottedAction ?? own);
    if (!button) return;
    event.preventDefault();
    this.#returnFocusTo = focusedElement();
    button.focus();
  };
}
define(MdSnackbar);

export { showSnackbar, type SnackbarOptions } from './show.js';

declare global {
  interface HTMLElementTagNameMap {
    'md-snackbar': MdSnackbar;
  }
}
