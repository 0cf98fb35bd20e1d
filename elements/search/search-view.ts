import { matches } from '../../core/support/dom.js';
import type { Popup } from '../shared/popup.js';

/** A phone, upright or on its side. */
const compactScreen = '(width < 600px), (height < 480px) and (pointer: coarse)';

/** `CloseWatcher`, where the browser has it. */
interface BackWatcher {
  onclose: (() => void) | null;
  destroy(): void;
}

interface Parts {
  view: HTMLElement;
  bar: HTMLElement;
  popup: HTMLElement;
}

/** Shows the suggestions: docked under the bar or, on a phone, with the bar on the whole screen. */
export class SearchView {
  /** Settles once the view is in place. */
  shown: Promise<void> | undefined;

  readonly #parts: Parts;
  readonly #onDismiss: () => void;
  readonly #screen = matchMedia(compactScreen);
  readonly #place = (): void => void (this.shown = this.#fitScreen());
  #popup?: Popup;
  #isOpen = false;
  #backWatcher?: BackWatcher;

  constructor(parts: Parts, onDismiss: () => void) {
    this.#parts = parts;
    this.#onDismiss = onDismiss;
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  get isFullScreen(): boolean {
    return this.#isOpen && this.#screen.matches;
  }

  show(): void {
    this.#isOpen = true;
    this.#screen.addEventListener('change', this.#place);
    this.#place();
  }

  hide(): void {
    this.#isOpen = false;
    this.#screen.removeEventListener('change', this.#place);
    this.#place();
  }

  #setFullScreen(isOn: boolean): void {
    if (!isOn) return this.#parts.view.hidePopover();
    this.#parts.view.showPopover();
    // A phone's Back closes the view, and not the page behind it.
    const { CloseWatcher } = globalThis as { CloseWatcher?: new () => BackWatcher };
    this.#backWatcher = CloseWatcher && Object.assign(new CloseWatcher(), { onclose: this.#onDismiss });
  }

  async #fitScreen(): Promise<void> {
    const { view, bar, popup } = this.#parts;
    const isDocked = (): boolean => this.#isOpen && !this.isFullScreen;
    if (!isDocked()) this.#popup?.hide();
    if (!this.isFullScreen) this.#backWatcher?.destroy();
    if (this.isFullScreen !== matches(view, ':popover-open')) this.#setFullScreen(this.isFullScreen);
    if (!isDocked()) return;
    // Loaded only now, since placing a pop-up takes more code than the whole of a search with no suggestions.
    const PopupClass = this.#popup ? undefined : (await import('../shared/popup.js')).Popup;
    if (!isDocked()) return;
    this.#popup ??= new PopupClass!(popup, {
      gap: 2,
      matchWidth: true,
      sparesDialog: true,
      onDismiss: this.#onDismiss,
    });
    this.#popup.show(bar);
    await this.#popup.placed;
  }
}
