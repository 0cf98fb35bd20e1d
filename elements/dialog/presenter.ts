import type { MdDialog } from '@material/web/dialog/dialog.js';
import type { DialogAnimation } from '@material/web/dialog/internal/animations.js';
import { addStyles } from '../shared/material-hooks.js';
import { Modal, claimDialogSubmit } from '../shared/modal.js';
import { autofocusIn, keepScrollerReachable } from '../shared/tab-stops.js';
import { couldBeShown, lookInterval } from '../shared/visibility.js';
import { addCloseButton, firstStopOfContent } from './fullscreen.js';
import { internalsOf, type DialogInternals } from './internals.js';
import { dialogStyles } from './styles.js';

/** The dialogs whose `returnValue` is left over from their last closing. */
export const answered = new WeakSet<MdDialog>();

/** Opens and closes one `md-dialog`, with Material Web's events and animations, as a `Modal`. */
export class Presenter {
  /** What the latest call asked for. */
  isWanted: boolean;
  /** True while this writes `open`, whose setter calls back. */
  isWriting = false;

  readonly #host: MdDialog;
  readonly #parts: DialogInternals;
  #modal: Modal | undefined;
  #opening: Promise<void> | undefined;
  #closing: Promise<void> | undefined;

  constructor(host: MdDialog) {
    this.#host = host;
    this.#parts = internalsOf(host);
    this.isWanted = host.open;
    // Material Web may have begun to open it, before this module loaded.
    this.#parts.isOpening = false;
    host.removeEventListener('submit', this.#parts.handleSubmit);
    host.addEventListener('submit', (event) => this.#onSubmit(event));
    host.addController({ hostDisconnected: () => queueMicrotask(() => this.#followMove()) });
    host.requestUpdate();
  }

  /** Whether it is open, or will be again when it has finished closing. */
  get isOpen(): boolean {
    return this.#host.open || (!!this.#closing && this.isWanted);
  }

  async show(): Promise<void> {
    this.isWanted = true;
    await this.#waitUntilShowable();
    if (!this.isWanted) return;
    if (!this.#modal?.isOpen) this.#opening = this.#open();
    else this.#writeOpen(true);
    await this.#opening;
  }

  async close(returnValue: string | undefined): Promise<void> {
    this.isWanted = false;
    if (this.#host.isConnected) await this.#host.updateComplete;
    if (this.#closing || this.isWanted) return this.#closing;
    if (!this.#modal?.isOpen) return this.#writeOpen(false);
    if (this.#mayClose(returnValue)) await (this.#closing = this.#animateAway());
  }

  async #waitUntilShowable(): Promise<void> {
    while (this.isWanted) {
      await this.#parts.isConnectedPromise;
      await this.#host.updateComplete;
      if (this.#closing) await this.#closing;
      else if (couldBeShown(this.#parts.dialog)) return;
      else await new Promise((resolve) => setTimeout(resolve, lookInterval));
    }
  }

  async #open(): Promise<void> {
    const host = this.#host;
    const { dialog, scroller } = this.#parts;
    if (answered.has(host)) host.returnValue = '';
    if (!dialog.open && !this.#emit('open', { cancelable: true })) this.isWanted = false;
    if (!this.isWanted || !couldBeShown(dialog)) return this.#writeOpen((this.isWanted = false));
    this.#raise();
    this.#writeOpen(true);
    scroller.scrollTop = 0;
    autofocusIn(dialog)?.scrollIntoView({ block: 'nearest' });
    await this.#animate(host.getOpenAnimation());
    if (this.#modal!.isOpen) this.#emit('opened');
  }

  /** Left in the page, the scrim is under app bars and cannot leave a card. It joins the dialog in the top layer. */
  #raise(): void {
    const { scrim, dialog } = this.#parts;
    this.#modal ??= this.#createModal();
    // The scrim has to enter the top layer first.
    if (!this.#modal.isOpen) dialog.close();
    scrim.togglePopover(true);
    this.#modal.show();
  }

  #createModal(): Modal {
    const { scrim, dialog } = this.#parts;
    scrim.popover = 'manual';
    Object.assign(scrim.style, { width: 'auto', height: 'auto', border: 'none' });
    addStyles(this.#host, dialogStyles);
    keepScrollerReachable(this.#parts.scroller);
    addCloseButton(this.#host, () => this.#cancel());
    return new Modal(dialog, {
      hasGuards: true,
      initialFocus: () => firstStopOfContent(dialog),
      onCancel: () => this.#cancel(),
      onLost: () => this.#closeAtOnce(),
    });
  }

  #cancel(): void {
    if (!this.#closing && this.#emit('cancel', { cancelable: true })) void this.#host.close();
  }

  #mayClose(returnValue: string | undefined): boolean {
    const host = this.#host;
    const before = host.returnValue;
    host.returnValue = returnValue ?? before;
    if (this.#emit('close', { cancelable: true })) return true;
    host.returnValue = before;
    this.#writeOpen((this.isWanted = true));
    return false;
  }

  async #animateAway(): Promise<void> {
    await this.#animate(this.#host.getCloseAnimation());
    this.#finishClosing();
  }

  /** Nobody can see it any more, so there is nothing to animate and nothing to refuse. */
  #closeAtOnce(): void {
    this.isWanted = false;
    this.#parts.cancelAnimations?.abort();
    if (this.#closing) return;
    this.#emit('close');
    this.#finishClosing();
  }

  #finishClosing(): void {
    const { scrim } = this.#parts;
    this.#modal!.hide();
    if (scrim.isConnected) scrim.togglePopover(false);
    this.#closing = undefined;
    answered.add(this.#host);
    this.#writeOpen(this.isWanted);
    this.#emit('closed');
  }

  #followMove(): void {
    if (!this.#modal?.isOpen) return;
    if (this.#host.isConnected) return this.#raise();
    this.#modal.hide();
    this.#closeAtOnce();
  }

  #onSubmit(event: SubmitEvent): void {
    const { submitter } = event;
    if (submitter && claimDialogSubmit(event, this.#parts.dialog))
      void this.#host.close(submitter.getAttribute('value') ?? undefined);
  }

  #animate(animation: DialogAnimation): Promise<void> {
    const isStill = matchMedia('(prefers-reduced-motion: reduce)').matches;
    return this.#parts.animateDialog(isStill ? {} : animation);
  }

  #writeOpen(open: boolean): void {
    this.isWriting = true;
    this.#host.open = open;
    this.isWriting = false;
  }

  #emit(type: string, init?: EventInit): boolean {
    return this.#host.dispatchEvent(new Event(type, init));
  }
}
