// The open dialogs, menus and pop-ups, and which of them a key or a press is meant for.
import { closest, matches } from '../../core/support/dom.js';
import { ancestorsOf, descendantsOf } from './flat-tree.js';
import { topModal } from './screen.js';
import { isShown } from './visibility.js';

export interface Layer {
  readonly surface: Element;
  readonly isModal?: boolean;
  /** The focused element hears Escape first, and may keep it with `preventDefault()`. */
  readonly contentFirst?: boolean;
  /** The user pressed Escape, or a phone's Back, while this layer was on top. */
  onEscape(): void;
}

/** Oldest first. */
const layers: Layer[] = [];

/** Puts a layer on top. Returns a function that takes it away. */
export function addLayer(layer: Layer): () => void {
  const { ownerDocument } = layer.surface;
  layers.push(layer);
  ownerDocument.defaultView!.addEventListener('keydown', routeEscape, true);
  return () => {
    if (layers.includes(layer)) layers.splice(layers.indexOf(layer), 1);
    if (!layers.some(({ surface }) => surface.ownerDocument === ownerDocument))
      ownerDocument.defaultView?.removeEventListener('keydown', routeEscape, true);
  };
}

export function topLayer(): Layer | undefined {
  return layers.findLast(({ surface }) => isShown(surface));
}

/** Whether an event belongs to something that was opened over `surface`. */
export function isForLayerAbove(surface: Element, event: Event): boolean {
  const path = event.composedPath();
  const above = layers.slice(layers.findIndex((layer) => layer.surface === surface) + 1);
  return above.some((layer) => layer.isModal || path.includes(layer.surface));
}

/** When a press on a dialog's scrim has closed a pop-up, stops the click that would close the dialog too. Says if it was one. */
export function spareDialog(press: PointerEvent): boolean {
  const [target] = press.composedPath();
  if (!(target instanceof Element) || !matches(target, 'dialog, dialog > .scrim')) return false;
  const controller = new AbortController();
  const options = { capture: true, signal: controller.signal };
  const view = target.ownerDocument.defaultView!;
  const onClick = (event: Event): void => {
    if (event.composedPath()[0] === target) event.stopPropagation();
    controller.abort();
  };
  view.addEventListener('click', onClick, options);
  view.addEventListener('pointerdown', () => controller.abort(), options);
  return true;
}

function isUnderForeignModal({ surface }: Layer): boolean {
  const modal = topModal();
  if (!modal || layers.some((layer) => layer.surface === modal)) return false;
  return !ancestorsOf(surface).includes(modal);
}

function isKnown(selector: string): boolean {
  return !!globalThis.CSS?.supports?.(`selector(${selector})`);
}

/** Whether the browser has its own use for this Escape: to empty a search field, or to close a native pop-up. */
export function isEscapeTaken(event: KeyboardEvent, surface: Element): boolean {
  const [target] = event.composedPath();
  if (event.defaultPrevented || event.isComposing) return true;
  if (target instanceof HTMLInputElement && target.type === 'search' && target.value) {
    // Only some browsers would empty it. In the others the key would do nothing, or close too much.
    if (!target.readOnly && isKnown('::-webkit-search-cancel-button')) return true;
  }
  const isInPicker =
    isKnown(':open') && target instanceof Element && !!closest(target, ':is(select, input):open');
  return isInPicker || !!nativePopoverIn(surface);
}

function nativePopoverIn(surface: Element): HTMLElement | undefined {
  return descendantsOf(surface).findLast((element) =>
    matches(element, ':not([popover=manual]):popover-open'),
  );
}

/**
 * The key is kept from the browser, which would close together all dialogs that were opened without a click between
 * them, and would close on a second Escape a dialog that refused the first.
 */
function routeEscape(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.isComposing) return;
  const layer = topLayer();
  if (!layer || isUnderForeignModal(layer)) return;
  const take = (): void => {
    event.preventDefault();
    event.stopImmediatePropagation();
    if (!event.repeat) layer.onEscape();
  };
  if (!layer.isModal && !layer.contentFirst) return take();

  const view = event.currentTarget!;
  const afterContent = (arrived: Event): void => {
    if (arrived !== event || event.defaultPrevented) return;
    const popover = nativePopoverIn(layer.surface);
    if (popover) {
      // WebKit would close the dialog around it too.
      event.preventDefault();
      popover.hidePopover();
    } else if (!isEscapeTaken(event, layer.surface)) take();
  };
  view.addEventListener('keydown', afterContent, { once: true });
  setTimeout(() => view.removeEventListener('keydown', afterContent));
}
