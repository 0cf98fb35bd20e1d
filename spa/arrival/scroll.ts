import { address } from '../address/address.js';
import { startTabbingAt } from './focus.js';
import { jumpToFragment } from './fragment.js';
import { renderedParentOf } from './tree.js';

/** Left and top of the window, then of each scrolling element around a router. */
type Positions = [number, number][];

const STORAGE_KEY = 'golymer-scroll';
const MAX_SAVED = 100;
/** How long a page that is still fetching may take to grow tall enough, or to produce its fragment. */
const MAX_WAIT = 3000;
const USER_INPUT = ['wheel', 'touchstart', 'keydown', 'pointerdown'];

let saved: Map<string, Positions> | undefined;
/** Until the shown entry's page is in place, the position on screen is not that entry's own. */
let isPageInPlace = true;
let routerElements: () => Element[] = () => [];
let hasLoaded = false;
let stopTrying: (() => void) | undefined;

function savedPositions(): Map<string, Positions> {
  try {
    saved ??= new Map(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]'));
  } catch {
    saved = new Map();
  }
  return saved;
}

function scrollersAround(elements: Element[]): Element[] {
  const scrollers = new Set([document.scrollingElement ?? document.documentElement]);
  for (const element of elements) {
    for (let node: Node | null = element; node; node = renderedParentOf(node)) {
      if (node instanceof Element && /auto|scroll/.test(getComputedStyle(node).overflow)) scrollers.add(node);
    }
  }
  return [...scrollers];
}

function allScrollers(): Element[] {
  return scrollersAround(routerElements());
}

function measure(): Positions {
  return allScrollers().map(({ scrollLeft, scrollTop }) => [scrollLeft, scrollTop]);
}

function save(): void {
  const { key } = address.shown;
  if (!isPageInPlace) return;
  savedPositions().delete(key);
  savedPositions().set(key, measure());
}

function persist(): void {
  save();
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...savedPositions()].slice(-MAX_SAVED)));
  } catch {
    // With storage blocked or full, a reload starts at the top.
  }
}

function scrollTo(scroller: Element, left: number, top: number): boolean {
  scroller.scrollTo({ left, top, behavior: 'instant' });
  return Math.abs(scroller.scrollLeft - left) < 1 && Math.abs(scroller.scrollTop - top) < 1;
}

function restore(positions: Positions): boolean {
  const scrollers = allScrollers();
  return positions
    .map(([left, top], at) => !!scrollers[at] && scrollTo(scrollers[at], left, top))
    .every(Boolean);
}

function scrollToFragment(hash: string): boolean {
  if (jumpToFragment(hash)) return true;
  // As in HTML, `#top` needs no element.
  if (hash.toLowerCase() !== '#top') return false;
  for (const scroller of allScrollers()) scrollTo(scroller, 0, 0);
  startTabbingAt(document.body);
  return true;
}

/** Repeats `attempt` until it succeeds, time runs out, or someone else scrolls. */
function keepTrying(attempt: () => boolean): void {
  stopTrying?.();
  if (attempt()) return;
  const deadline = performance.now() + MAX_WAIT;
  const movement = (): string => String(measure().flat().filter(Boolean));
  let position = movement();
  const timer = setInterval(() => {
    if (movement() !== position || performance.now() > deadline || attempt()) stop();
    position = movement();
  }, 50);
  const stop = (): void => {
    clearInterval(timer);
    for (const type of USER_INPUT) removeEventListener(type, stop, true);
    stopTrying = undefined;
  };
  for (const type of USER_INPUT) addEventListener(type, stop, { capture: true, passive: true });
  stopTrying = stop;
}

export const scroll = {
  /** `elements` lists those whose scrolling ancestors belong to the page. */
  start(elements: () => Element[]): void {
    routerElements = elements;
    isPageInPlace = false;
    address.setManualScroll(true);
    addEventListener('pagehide', persist);
    addEventListener('scrollend', save);
  },

  stop(): void {
    stopTrying?.();
    address.setManualScroll(false);
    removeEventListener('pagehide', persist);
    removeEventListener('scrollend', save);
  },

  save,

  /** Notes the position of the shown entry, whose page is about to go. */
  leave(): void {
    stopTrying?.();
    // The browser jumps to a fragment before it tells us, so then the position saved earlier is the right one.
    const hasJumped = address.isAtNewEntry && document.querySelector(':target');
    if (!hasJumped) save();
    isPageInPlace = false;
  },

  /** After a reload the page returns to where it was. Otherwise only a fragment moves it. */
  afterLoad(hash: string): void {
    isPageInPlace = true;
    const positions = hasLoaded ? undefined : savedPositions().get(address.shown.key);
    hasLoaded = true;
    if (positions) keepTrying(() => restore(positions));
    else if (hash) keepTrying(() => scrollToFragment(hash));
  },

  afterNavigation(change: { isReturn: boolean; toTop: boolean; hash: string; page?: Element }): void {
    isPageInPlace = true;
    hasLoaded = true;
    const positions = change.isReturn && savedPositions().get(address.shown.key);
    if (positions) return keepTrying(() => restore(positions));

    if (change.toTop) {
      const scrollers = change.page ? scrollersAround([change.page]) : allScrollers();
      for (const scroller of scrollers) scrollTo(scroller, 0, 0);
    }
    if (change.hash) keepTrying(() => scrollToFragment(change.hash));
  },
};
