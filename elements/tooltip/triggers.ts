import { matches } from '../../core/support/dom.js';
import { hasFocusWithin, isWithin } from '../shared/tab-stops.js';
import { isShown } from '../shared/visibility.js';
import { standInFor } from './disabled-anchors.js';

export interface TriggerTarget {
  /** Milliseconds of hovering before it shows. */
  readonly delay: number;
  readonly open: boolean;
  /** It takes longer to read, and may hold actions. */
  readonly rich: boolean;
  show(): void;
  hide(): void;
}

interface Press {
  x: number;
  y: number;
  isMouse: boolean;
  isLong: boolean;
}

const longPressLength = 500;
/** How long it stays after the finger lifts. */
const lingerLength = 1500;
/** Time for the pointer to cross the gap to the tooltip. */
const crossingLength = 150;
/** Having read one tooltip, the user gets the next within this time at once. */
const warmLength = 400;
const slop = 10;

let warmUntil = 0;

/** Shows a tooltip on hover, keyboard focus and long press. Returns a function that stops it. */
export function listenForTriggers(anchor: Element, bubble: Element, tooltip: TriggerTarget): () => void {
  const listening = new AbortController();
  const standIn = standInFor(anchor, listening.signal);
  const on = <Type extends keyof HTMLElementEventMap>(
    target: Element,
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => {
    // A click must be caught before the anchor's own handlers, and enter and leave only for the target itself.
    const capture = !/enter|leave/.test(type);
    for (const each of target === anchor ? [anchor, standIn] : [target])
      each.addEventListener(type, listener as EventListener, { capture, signal: listening.signal });
  };

  let timer: ReturnType<typeof setTimeout> | undefined;
  let isHovered = false;
  let isFocused = false;
  let press: Press | undefined;
  const after = (length: number, action: () => void): void => {
    clearTimeout(timer);
    timer = setTimeout(action, length);
  };
  const hideIfIdle = (): void => {
    // A control that is disabled while it has the focus fires no `focusout`.
    const isInUse = isFocused && hasFocusWithin(anchor) && !matches(anchor, ':disabled');
    if (!isHovered && !isInUse && !hasFocusWithin(bubble)) tooltip.hide();
  };

  for (const target of [anchor, bubble]) {
    on(target, 'pointerenter', ({ pointerType }) => {
      if (pointerType === 'touch') return;
      isHovered = true;
      after(performance.now() < warmUntil ? 0 : tooltip.delay, () => isShown(anchor) && tooltip.show());
      if (tooltip.open) clearTimeout(timer);
    });
    on(target, 'pointerleave', ({ pointerType }) => {
      if (pointerType === 'touch') return;
      isHovered = false;
      press = undefined;
      if (tooltip.open) warmUntil = performance.now() + warmLength;
      after(crossingLength, hideIfIdle);
    });
  }

  on(anchor, 'focusin', (event) => {
    if (press || isWithin(event.composedPath()[0], bubble)) return;
    // In a window that is not active, WebKit matches neither pseudo-class.
    isFocused = matches(event.composedPath()[0] as Element, ':focus-visible, :not(:focus)');
    if (isFocused) tooltip.show();
  });
  for (const target of [anchor, bubble]) {
    on(target, 'focusout', ({ relatedTarget }) => {
      isFocused = false;
      // The focus may be on its way to an action, which the event shows only as some host around it.
      if (tooltip.rich && relatedTarget) after(0, hideIfIdle);
      else hideIfIdle();
    });
  }

  on(anchor, 'pointerdown', (event) => {
    if (tooltip.rich && event.composedPath().includes(bubble)) return;
    const { pointerType, clientX: x, clientY: y } = event;
    const own: Press = (press = { x, y, isMouse: pointerType === 'mouse', isLong: false });
    clearTimeout(timer);
    tooltip.hide();
    if (own.isMouse) return;
    after(longPressLength, () => {
      tooltip.show();
      own.isLong = tooltip.open;
    });
  });
  on(anchor, 'pointermove', ({ clientX, clientY }) => {
    if (press && !press.isLong && Math.hypot(clientX - press.x, clientY - press.y) > slop) {
      clearTimeout(timer);
      press = undefined;
    }
  });
  const endPress = (): void => {
    if (!press?.isLong) {
      clearTimeout(timer);
      press = undefined;
    } else {
      after(lingerLength, () => {
        press = undefined;
        if (!tooltip.rich) tooltip.hide();
      });
    }
  };
  on(anchor, 'pointerup', endPress);
  on(anchor, 'pointercancel', endPress);

  // A long press asks what the control is: it neither opens the browser's menu nor uses the control.
  on(anchor, 'contextmenu', (event) => {
    if (!press || press.isMouse || isTextField(event)) return;
    event.preventDefault();
    tooltip.show();
    press.isLong = tooltip.open;
  });
  on(anchor, 'click', (event) => {
    if (tooltip.rich && event.composedPath().includes(bubble)) return;
    if (press?.isLong) {
      event.preventDefault();
      event.stopImmediatePropagation();
      press = undefined;
    } else tooltip.hide();
  });

  return () => {
    clearTimeout(timer);
    listening.abort();
  };
}

function isTextField(event: Event): boolean {
  return matches(event.composedPath()[0] as Element, ':read-write');
}
