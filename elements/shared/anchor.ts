// What a tooltip and a popover share: finding their anchor, standing beside it, and following it in the Tab order.
import type { Placement } from '@floating-ui/dom';
import { focusedElement, matches } from '../../core/support/dom.js';
import { isTabKey, isWithin, tabStopsIn } from './tab-stops.js';

interface Anchored extends Element {
  for: string;
  anchor: Element | string | null;
}

/** The element that `anchor` or `for` names: `null` if it is missing, and `undefined` if neither is set. */
export function namedAnchor(element: Anchored): Element | null | undefined {
  if (element.anchor instanceof Element) return element.anchor;
  const id = element.anchor || element.for;
  return id ? (element.getRootNode() as Document | ShadowRoot).getElementById(id) : undefined;
}

/** An anchor may come late or be replaced, as under dom-if. This calls `check` before each likely use of it. */
export function beforeAnchorUse(element: Element, check: () => void, signal: AbortSignal): void {
  const root = element.getRootNode();
  for (const type of ['pointerover', 'focusin'])
    root.addEventListener(type, check, { capture: true, signal });
  queueMicrotask(() => signal.aborted || check());
}

/** Turns `start` and `end` into the side that they mean at this anchor. */
export function physicalSide(placement: string, anchor: Element, fallback: Placement): Placement {
  if (/^(top|bottom|left|right)(-start|-end)?$/.test(placement)) return placement as Placement;
  if (placement !== 'start' && placement !== 'end') return fallback;
  return (placement === 'start') === (getComputedStyle(anchor).direction === 'rtl') ? 'right' : 'left';
}

export function focusAnchor(anchor: Element): void {
  const inner = anchor.shadowRoot?.delegatesFocus || matches(anchor, '[tabindex]') ? [] : tabStopsIn(anchor);
  (inner[0] ?? (anchor as HTMLElement)).focus({ preventScroll: true });
}

/**
 * Makes Tab treat an open surface as if it came right after its anchor, wherever it is in the page. At its end,
 * `close` has to hide it and focus the anchor, from which the browser then moves on.
 */
export function tabThrough(event: KeyboardEvent, anchor: Element, surface: Element, close: () => void): void {
  if (!isTabKey(event) || event.defaultPrevented) return;
  const focused = focusedElement();
  // Tab may only be moving between the parts of such an input.
  if (matches(focused, 'input:is([type^=date], [type=time], [type=month], [type=week])')) return;
  const stops = tabStopsIn(surface);
  if (!isWithin(focused, surface)) {
    if (event.shiftKey || !stops.length || !isWithin(focused, anchor)) return;
    event.preventDefault();
    stops[0].focus();
  } else if (event.shiftKey && (focused === surface || focused === stops[0])) {
    event.preventDefault();
    focusAnchor(anchor);
  } else if (!event.shiftKey && focused === (stops.at(-1) ?? surface)) {
    close();
  }
}
