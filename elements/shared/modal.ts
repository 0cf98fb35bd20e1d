import { closest, focusedElement, matches } from '../../core/support/dom.js';
import { addLayer, topLayer } from './layers.js';
import { autofocusIn, hasFocusWithin, passFocusOn, tabStopsIn } from './tab-stops.js';
import { couldBeShown, isShown, watchVisibility } from './visibility.js';

export interface ModalOptions {
  /** The user asks to leave. The dialog stays open until its owner calls `hide()`. */
  onCancel(reason: 'escape' | 'scrim'): void;
  /** It has closed itself, because it was hidden or removed or the browser insisted. `hide()` does not call it. */
  onLost(): void;
  /** The element that dims the page, if that is not the dialog's `::backdrop`. */
  scrim?: Element;
  /** The element to focus on opening, if none has `autofocus`. By default it is the first Tab stop. */
  initialFocus?: () => HTMLElement | null | undefined;
  /** The dialog has its own guards for the focus at both ends. */
  hasGuards?: boolean;
}

/**
 * Shows a `<dialog>` as a modal that acts only on what is meant for it: Escape while it is on top, and a click that
 * starts and ends on its scrim. It keeps Tab inside, gives the focus back, and never blocks the page while unseen.
 *
 * A move in the page ends a dialog's modality, so an owner that is open calls `show()` on each connection.
 */
export class Modal {
  readonly #dialog: HTMLDialogElement;
  readonly #options: ModalOptions;
  #opener: HTMLElement | null = null;
  #isPressOnScrim = true;
  #pressCount = 0;
  #stopWaiting: (() => void) | undefined;
  #stop: (() => void) | undefined;

  constructor(dialog: HTMLDialogElement, options: ModalOptions) {
    this.#dialog = dialog;
    this.#options = options;
  }

  /** Whether it is on screen. */
  get isOpen(): boolean {
    return !!this.#stop;
  }

  /** Opens at once or, in a part of the page that is hidden, when that is shown. */
  show(): void {
    const dialog = this.#dialog;
    if (!dialog.isConnected || (this.isOpen && matches(dialog, ':modal'))) return;
    if (!couldBeShown(dialog)) {
      if (this.isOpen) return;
      this.#stopWaiting ??= watchVisibility([], () => (dialog.isConnected ? this.show() : this.hide()));
      return;
    }
    if (!this.isOpen) this.#opener = focusedElement();
    this.#release();
    if (!matches(dialog, ':modal')) {
      dialog.removeAttribute('open');
      dialog.showModal();
    }
    this.#hold();
    this.#focusContent();
    // A dialog that starts open is connected before its children have rendered.
    if (!this.#hasFocusInContent)
      requestAnimationFrame(() => this.isOpen && !this.#hasFocusInContent && this.#focusContent());
  }

  /** Closes, and drops every listener. */
  hide(): void {
    const wasOpen = this.isOpen;
    this.#release();
    if (!wasOpen) return;
    const dialog = this.#dialog;
    dialog.close();
    // The browser gives the focus back too, but not from a dialog that was moved or removed.
    if (focusedElement() === dialog.ownerDocument.body || hasFocusWithin(dialog))
      this.#opener?.focus({ preventScroll: true });
    this.#opener = null;
  }

  #focusContent(): void {
    const dialog = this.#dialog;
    (autofocusIn(dialog) ?? this.#options.initialFocus?.() ?? tabStopsIn(dialog)[0])?.focus();
  }

  get #hasFocusInContent(): boolean {
    return hasFocusWithin(this.#dialog) && focusedElement() !== this.#dialog;
  }

  #hold(): void {
    const dialog = this.#dialog;
    const listening = new AbortController();
    const { signal } = listening;
    const capture = { signal, capture: true };
    this.#pressCount = 0;
    dialog.addEventListener('pointerdown', (event) => this.#onPress(event), capture);
    dialog.addEventListener(
      'pointerup',
      (event) => (this.#isPressOnScrim &&= this.#isOnScrim(event, event)),
      capture,
    );
    dialog.addEventListener('click', (event) => this.#onClick(event), { signal });
    dialog.addEventListener('cancel', (event) => this.#onCancel(event), { signal });
    dialog.addEventListener('close', () => dialog.open || this.#lose(), { signal });
    // On the dialog, a listener could not cancel a touch that starts outside its box.
    const blocking = { ...capture, passive: false };
    for (const type of ['wheel', 'touchmove'])
      dialog.ownerDocument.addEventListener(type, (event) => this.#keepPageStill(event), blocking);

    const guards = this.#options.hasGuards ? [] : [this.#addGuard('afterbegin'), this.#addGuard('beforeend')];
    const onEscape = (): void => this.#options.onCancel('escape');
    const removeLayer = addLayer({ surface: dialog, isModal: true, onEscape });
    const stopWatching = watchVisibility([dialog], () => isShown(dialog) || this.#lose());
    this.#stop = () => {
      listening.abort();
      removeLayer();
      stopWatching();
      for (const guard of guards) guard.remove();
    };
  }

  #release(): void {
    this.#stopWaiting?.();
    this.#stop?.();
    this.#stopWaiting = this.#stop = undefined;
  }

  #addGuard(position: InsertPosition): Element {
    const guard = Object.assign(document.createElement('span'), { className: 'focus-trap', tabIndex: 0 });
    guard.style.position = 'fixed';
    guard.addEventListener('focus', (event) => passFocusOn(this.#dialog, event));
    return this.#dialog.insertAdjacentElement(position, guard)!;
  }

  #lose(): void {
    this.hide();
    this.#options.onLost();
  }

  #isScrim(event: Event): boolean {
    return event.composedPath()[0] === (this.#options.scrim ?? this.#dialog);
  }

  /** The backdrop's events go to the dialog, as do those on the dialog's own padding. */
  #isOnScrim(event: Event, { clientX: x, clientY: y }: MouseEvent | Touch): boolean {
    if (!this.#isScrim(event)) return false;
    const { left, right, top, bottom } = this.#dialog.getBoundingClientRect();
    return !!this.#options.scrim || x < left || x > right || y < top || y > bottom;
  }

  #onPress(event: PointerEvent): void {
    this.#pressCount++;
    this.#isPressOnScrim = this.#isOnScrim(event, event);
  }

  /** A drag between the content and the scrim ends in a click on the dialog. A click from code has no press. */
  #onClick(event: MouseEvent): void {
    // The second half of a double click on the opener lands on the scrim.
    if ((event.detail > 1 && this.#pressCount === 1) || !this.#isScrim(event)) return;
    if (this.#isPressOnScrim || event.detail === 0) this.#options.onCancel('scrim');
  }

  #onCancel(event: Event): void {
    if (event.target === this.#dialog) {
      event.preventDefault();
      topLayer()?.onEscape();
    } else if (event.target instanceof HTMLInputElement) {
      // A file chooser's `cancel` bubbles, and the app would take it for the dialog's.
      event.stopPropagation();
    }
  }

  #keepPageStill(event: Event): void {
    const { touches, ctrlKey } = event as Partial<TouchEvent>;
    const isZoom = ctrlKey || (touches?.length ?? 0) > 1;
    const point = touches?.[0] ?? (event as WheelEvent);
    if (!isZoom && event.cancelable && this.#isOnScrim(event, point)) event.preventDefault();
  }
}

/** Whether a submit is that of a form with the method `dialog`, and `dialog` is the nearest one around it. */
export function claimDialogSubmit(event: SubmitEvent, dialog: HTMLDialogElement): boolean {
  const form = event.target as Element;
  const method = event.submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
  if (method?.toLowerCase() !== 'dialog') return false;
  const path = event.composedPath();
  const inside = path.slice(0, path.indexOf(event.currentTarget!) + 1);
  if ((inside.find((node) => node instanceof HTMLDialogElement) ?? dialog) !== dialog) return false;
  // The browser looks past shadow roots, and would close a native dialog further out.
  if (closest(form, 'dialog')) event.preventDefault();
  return true;
}
