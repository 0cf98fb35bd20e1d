import { define, html } from '../../core/index.js';
import '../material-web/md-focus-ring.js';
import { closeMessages, type CloseMessages } from '../shared/close-button.js';
import { bottomSheetStyles } from './bottom-styles.js';
import { listenForDrags } from './drag.js';
import { Sheet, sheetTemplate } from './sheet.js';

export interface BottomSheetMessages extends CloseMessages {
  /** The name of the drag handle. */
  resize: string;
}

const defaultMessages: BottomSheetMessages = { ...closeMessages, resize: 'Expand' };

/** A drag that ends in motion counts as if it went on for this many milliseconds. */
const glide = 150;
/** How far a drag must go to change the sheet's state, in pixels. */
const threshold = 64;

/**
 * A panel of secondary content at the bottom of the window. Dragging it up expands it, and dragging it down collapses
 * and then closes it. The standard kind leaves the page in use; the modal kind dims it and holds the focus.
 *
 * @csspart handle - The drag handle, which is a button too.
 * @cssprop [--md-bottom-sheet-width=640px] - The greatest width.
 * @cssprop [--md-bottom-sheet-height=50dvh] - The greatest height until it is expanded.
 * @cssprop --md-bottom-sheet-container-color - The background.
 * @cssprop --md-bottom-sheet-container-shape - The radius of the top corners.
 * @cssprop --md-bottom-sheet-scrim-color - The colour of the scrim, with its opacity.
 */
export class MdBottomSheet extends Sheet<{ handle: HTMLButtonElement }> {
  static is = 'md-bottom-sheet';

  static template = sheetTemplate(html`
    <button
      id="handle"
      part="handle"
      aria-label="[[_handleLabel]]"
      aria-expanded="[[!!expanded]]"
      on-click="_resize(!expanded)"
      on-keydown.up.prevent="_resize(true)"
      on-keydown.down.prevent="_stepDown"
    >
      <span><md-focus-ring for="handle"></md-focus-ring></span>
    </button>
  `);

  static styles = bottomSheetStyles;

  /** Whether it has its full height. Two-way. Closing collapses it. */
  expanded = false;
  /** Replacements for the English names of its buttons. */
  override messages: Partial<BottomSheetMessages> = {};

  #heightAtStart = 0;
  #restingHeight = 0;

  protected override _setUp(): void {
    super._setUp();
    const { handle, header, content } = this.$;
    listenForDrags({
      grips: [handle, header],
      content,
      canGrow: () => !this.expanded && content.scrollHeight > content.clientHeight,
      onStart: () => this.#startDrag(),
      onMove: (distance) => this.#drag(distance),
      onEnd: (distance, speed) => this.#drop(distance + speed * glide),
    });
  }

  protected override get _defaultMessages(): BottomSheetMessages {
    return defaultMessages;
  }

  protected get _handleLabel(): string {
    return this.messages?.resize || defaultMessages.resize;
  }

  protected override observerOpen(wasOpen: boolean | undefined): void {
    super.observerOpen(wasOpen);
    if (wasOpen && !this.open) this.expanded = false;
  }

  protected _resize(expanded: boolean): void {
    this.#glideTo(() => (this.expanded = expanded));
  }

  protected _stepDown(): void {
    if (this.expanded) this._resize(false);
    else this._cancel();
  }

  #startDrag(): void {
    const { dialog } = this.$;
    this.#heightAtStart = dialog.offsetHeight;
    this.#restingHeight = this.expanded
      ? Math.min(this.#heightAtStart, innerHeight / 2)
      : this.#heightAtStart;
    for (const animation of dialog.getAnimations()) animation.cancel();
    dialog.classList.add('dragged');
  }

  /** Below its resting height it slides, so that its content is not squeezed. */
  #drag(distance: number): void {
    const height = this.#heightAtStart - distance;
    const { style } = this.$.dialog;
    style.height = `${Math.max(height, this.#restingHeight)}px`;
    style.translate = `0 ${Math.max(0, this.#restingHeight - height)}px`;
  }

  #drop(distance: number): void {
    const { dialog } = this.$;
    const belowRest = this.#restingHeight - (this.#heightAtStart - distance);
    const isClosing = belowRest > Math.min(threshold, this.#restingHeight / 2);
    this.#glideTo(() => {
      dialog.classList.remove('dragged');
      dialog.style.height = dialog.style.translate = '';
      if (isClosing) this._cancel();
      else if (Math.abs(distance) > threshold) this.expanded = distance < 0;
    });
  }

  /** CSS cannot animate to the height of the content. */
  #glideTo(change: () => void): void {
    const { dialog } = this.$;
    const from = dialog.offsetHeight;
    change();
    const to = dialog.offsetHeight;
    if (!this.open || from === to || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    const frames = [from, to].map((height) => ({ height: `${height}px`, maxHeight: 'none' }));
    dialog.animate(frames, { duration: 250, easing: 'cubic-bezier(0.2, 0, 0, 1)' });
  }
}
define(MdBottomSheet);

declare global {
  interface HTMLElementTagNameMap {
    'md-bottom-sheet': MdBottomSheet;
  }
}
