import { autoUpdate, computePosition, flip, hide, offset, shift, size } from '@floating-ui/dom';
import type { Placement } from '@floating-ui/dom';
import { matches } from '../../core/support/dom.js';

/** Why the user wants a pop-up gone: Escape, a press elsewhere, or its anchor scrolled out of sight. */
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
  /** Called once the pop-up has closed itself. `hide()` does not call it. */
  onDismiss?: (reason: DismissReason) => void;
}

/** The least distance to the edge of the screen. */
const padding = 8;

/** Open pop-ups, oldest first. Escape closes one at a time. */
const stack: Popup[] = [];

/** Stops the click that the current press on `target` will end in, if it ends in one. */
function swallowClick(target: Element): void {
  const controller = new AbortController();
  const options = { capture: true, signal: controller.signal };
  const view = target.ownerDocument.defaultView!;
  const onClick = (event: Event): void => {
    if (event.composedPath()[0] === target) event.stopPropagation();
    controller.abort();
  };
  view.addEventListener('click', onClick, options);
  view.addEventListener('pointerdown', () => controller.abort(), options);
}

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
    stack.push(this);
    Object.assign(surface.style, { position: 'fixed', inset: '0 auto auto 0', margin: '0' });
    surface.showPopover();

    const view = surface.ownerDocument.defaultView!;
    const stopFollowing = autoUpdate(anchor, surface, () => void (this.#placed = this.#place(anchor)));
    view.addEventListener('keydown', this.#onKeydown, true);
    view.addEventListener('pointerdown', this.#onPointerdown, true);
    this.#stop = () => {
      stopFollowing();
      view.removeEventListener('keydown', this.#onKeydown, true);
      view.removeEventListener('pointerdown', this.#onPointerdown, true);
    };
  }

  /** Closes and drops every listener. The owner must call it when disconnected. */
  hide(): void {
    if (!this.#anchor) return;
    this.#anchor = undefined;
    stack.splice(stack.indexOf(this), 1);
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
    this.hide();
    this.#options.onDismiss?.(reason);
  }

  readonly #onKeydown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.isComposing || stack.at(-1) !== this) return;
    // An enclosing dialog or drawer must not close on the same key press.
    event.preventDefault();
    event.stopImmediatePropagation();
    this.#dismiss('escape');
  };

  readonly #onPointerdown = (event: PointerEvent): void => {
    const path = event.composedPath();
    if (path.includes(this.#surface) || path.includes(this.#anchor!)) return;
    if (this.#options.sparesDialog && path[0] instanceof HTMLDialogElement) swallowClick(path[0]);
    this.#dismiss('outside');
  };
}
