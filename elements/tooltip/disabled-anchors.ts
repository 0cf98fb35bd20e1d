// A disabled Material control has `pointer-events: none`, so the pointer has to be followed for it.
import { matches } from '../../core/support/dom.js';
import { isWithin } from '../shared/tab-stops.js';

const types = ['pointermove', 'pointerover', 'pointerdown', 'pointerup', 'pointercancel'] as const;

/** Each stand-in that hears the events which its anchor misses. */
const anchors = new Map<EventTarget, Element>();
const entered = new WeakSet<EventTarget>();

function isOver(anchor: Element, event: PointerEvent): boolean {
  if (!matches(anchor, ':disabled, [disabled], [soft-disabled]')) return false;
  const { left, right, top, bottom } = anchor.getBoundingClientRect();
  const { clientX: x, clientY: y } = event;
  if (x < left || x >= right || y < top || y >= bottom) return false;
  // The pointer falls through to an ancestor. Anything else lies over the anchor, or is the anchor.
  const [target] = event.composedPath();
  return target !== anchor && target instanceof Element && isWithin(anchor, target);
}

function forward(event: PointerEvent): void {
  const { pointerType, clientX, clientY } = event;
  for (const [standIn, anchor] of anchors) {
    const send = (type: string): boolean =>
      standIn.dispatchEvent(new PointerEvent(type, { pointerType, clientX, clientY }));
    const wasIn = entered.has(standIn);
    const isIn = isOver(anchor, event);
    if (isIn && !wasIn) {
      entered.add(standIn);
      send('pointerenter');
    }
    if (isIn || wasIn) send(event.type);
    if (wasIn && !isIn) {
      entered.delete(standIn);
      if (!event.composedPath().includes(anchor)) send('pointerleave');
    }
  }
}

/** A target that gets the pointer events which `anchor` misses while it is disabled, until `signal` aborts. */
export function standInFor(anchor: Element, signal: AbortSignal): EventTarget {
  const standIn = new EventTarget();
  const { ownerDocument } = anchor;
  anchors.set(standIn, anchor);
  for (const type of types) ownerDocument.addEventListener(type, forward, true);
  signal.addEventListener('abort', () => {
    anchors.delete(standIn);
    if (!anchors.size) for (const type of types) ownerDocument.removeEventListener(type, forward, true);
  });
  return standIn;
}
