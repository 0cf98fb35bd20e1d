import { autoUpdate, computePosition, flip, hide, offset, shift, size } from '@floating-ui/dom';
import type { Placement } from '@floating-ui/dom';
import { matches } from '../../core/support/dom.js';
import { addLayer, isForLayerAbove, spareDialog } from './layers.js';
import { whenHidden } from './visibility.js';

/** Why the user wants a pop-up gone: Escape, a press elsewhere, or its anchor is out of sight: scrolled, hidden or removed. */
export type DismissReason = 'escape' | 'outside' | 'scroll';

export interface PopupOptions {
  /** The preferred side; `-start` and `-end` follow the text direction. `bottom-start` by default. */
  placement?: Placement;
  /** Pixels between the anchor and the pop-up. */
  gap?: number;
  /** The part of the anchor to stand beside, if not all of it. */
  anchorRect?: () => DOMRect;
  /** As wide as the anchor, as the list of a combobox is. */
  matchWidth?: boolean;
  /** When neither side has room, cover the anchor instead of getting shorter. */
  mayCoverAnchor?: boolean;
  /** A press on a dialog's scrim closes the pop-up alone, so that the user keeps the form in the dialog. */
  sparesDialog?: boolean;
  /** Its content hears Escape first, and may keep it with `preventDefault()`. */
  contentFirst?: boolean;
  /** Called when it is about to close itself, and may still hold the focus. */
  beforeDismiss?: (reason: DismissReason) => void;
  /** Called once the pop-up has closed itself. `hide()` does not call it. */
  onDismiss?: (reason: DismissReason) => void;
}

/** The least distance to the edge of the screen. */
const padding = 8;

/**
 * Shows a surface in the top layer, where no scroller or dialog clips it, and keeps it beside its anchor and on screen.
 *
 * The surface needs `popover="manual"`, and must set `display` only under `:popover-open`. It receives `data-side`,
 * and `--_available-width` and `--_available-height` for its own `max-width` and `max-height`.
 */
export class Popup {
  readonly #surface: HTMLElement;
  readonly #options: PopupOptions;
  #anchor: Element | undefined;
  #anchorWasVisible = false;
  #placed: Promise<void> | undefined;
  #stop: (() => void) | undefined;

  /** `options` is read at each placement, so it may hold getters. */
  constructor(surface: HTMLElement, options: PopupOptions = {}) {
    this.#surface = surface;
    this.#options = options;
  }

  get isOpen(): boolean {
    return this.#anchor !== undefined;
  }

  /** Settles once the latest placement is done. */
  get placed(): Promise<void> | undefined {
    return this.#placed;
  }

  /** Opens at once, and is in place before the next paint. */
  show(anchor: Element): void {
    const surface = this.#surface;
    if (anchor === this.#anchor || !surface.isConnected) return;
    this.hide();
    this.#anchor = anchor;
    this.#anchorWasVisible = false;
    Object.assign(surface.style, { position: 'fixed', inset: '0 auto auto 0', margin: '0' });
    surface.showPopover();

    const view = surface.ownerDocument.defaultView!;
    const stopFollowing = autoUpdate(anchor, surface, () => void (this.#placed = this.#place(anchor)));
    const { contentFirst } = this.#options;
    const removeLayer = addLayer({ surface, contentFirst, onEscape: () => this.#dismiss('escape') });
    const stopWatching = whenHidden([surface, anchor], () => this.#dismiss('scroll'));
    view.addEventListener('pointerdown', this.#onPointerdown, true);
    this.#stop = () => {
      stopFollowing();
      removeLayer();
      stopWatching();
      view.removeEventListener('pointerdown', this.#onPointerdown, true);
    };
  }

  /** Closes and drops every listener. The owner must call it when disconnected. */
  hide(): void {
    if (!this.#anchor) return;
    this.#anchor = undefined;
    this.#stop?.();
    if (matches(this.#surface, ':popover-open')) this.#surface.hidePopover();
  }

  async #place(anchor: Element): Promise<void> {
    const { placement = 'bottom-start', gap = 0, matchWidth, mayCoverAnchor = false } = this.#options;
    const { style } = this.#surface;
    if (matchWidth) style.width = `${anchor.getBoundingClientRect().width}px`;
    const { anchorRect } = this.#options;
    const reference = anchorRect ? { getBoundingClientRect: anchorRect, contextElement: anchor } : anchor;
    const result = await computePosition(reference, this.#surface, {
      strategy: 'fixed',
      placement,
      middleware: [
        offset(gap),
        flip({ padding, crossAxis: false, flipAlignment: false }),
        shift({ padding, crossAxis: mayCoverAnchor }),
        size({
          padding,
          apply({ availableWidth, availableHeight }) {
            style.setProperty('--_available-width', `${Math.max(0, availableWidth)}px`);
            style.setProperty('--_available-height', `${Math.max(0, availableHeight)}px`);
          },
        }),
        hide(),
      ],
    });
    if (anchor !== this.#anchor) return;

    // Whole device pixels keep the text sharp.
    const snap = (length: number): string => `${Math.round(length * devicePixelRatio) / devicePixelRatio}px`;
    style.left = snap(result.x);
    style.top = snap(result.y);
    this.#surface.dataset.side = result.placement.split('-')[0];

    if (!result.middlewareData.hide?.referenceHidden) this.#anchorWasVisible = true;
    else if (this.#anchorWasVisible) this.#dismiss('scroll');
  }

  #dismiss(reason: DismissReason): void {
    this.#options.beforeDismiss?.(reason);
    this.hide();
    this.#options.onDismiss?.(reason);
  }

  readonly #onPointerdown = (event: PointerEvent): void => {
    const path = event.composedPath();
    if (path.includes(this.#surface) || path.includes(this.#anchor!)) return;
    if (isForLayerAbove(this.#surface, event)) return;
    if (this.#options.sparesDialog) spareDialog(event);
    this.#dismiss('outside');
  };
}
