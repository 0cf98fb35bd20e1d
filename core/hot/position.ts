// Where the user was: the scroll positions and the focus, which a node loses when it leaves the document.
import { focusedElement } from '../support/dom.js';
import { SETTLING_TIME } from './spares.js';
import { elementsIn, isConnected } from './tree.js';

/** Gives a function that finds the element or, once it is gone, the one that has taken its place. */
function finderOf(element: Element): () => Element | undefined {
  const root = element.getRootNode() as Document | ShadowRoot;
  const findHost = root instanceof ShadowRoot ? finderOf(root.host) : undefined;
  const { localName } = element;
  const id = element.getAttribute('id');
  const peersIn = (scope?: ParentNode | null): Element[] =>
    [...(scope?.querySelectorAll(CSS.escape(localName)) ?? [])].filter(
      (peer) => peer.getAttribute('id') === id,
    );
  const index = peersIn(root).indexOf(element);
  return () => (isConnected(element) ? element : peersIn(findHost ? findHost()?.shadowRoot : root)[index]);
}

/** Each step puts one thing back, and says whether it could. */
function noteScrolling(): (() => boolean)[] {
  const all = [document.documentElement, ...elementsIn(document.documentElement)];
  return all
    .filter(({ scrollTop, scrollLeft }) => scrollTop || scrollLeft)
    .map((element) => {
      const { scrollTop: top, scrollLeft: left } = element;
      const find = finderOf(element);
      return () => {
        const found = find();
        found?.scrollTo({ top, left, behavior: 'instant' });
        return !!found && Math.abs(found.scrollTop - top) < 1 && Math.abs(found.scrollLeft - left) < 1;
      };
    });
}

function noteFocus(): (() => boolean)[] {
  const focused = focusedElement();
  if (!focused || focused === document.body) return [];
  const find = finderOf(focused);
  return [
    () => {
      const found = find() as HTMLElement | undefined;
      found?.focus({ preventScroll: true });
      return focusedElement() === found;
    },
  ];
}

/** Runs `change`, and puts the user back as soon as the content allows, unless they have moved on by then. */
export function keepPosition(change: () => void): void {
  let steps = [...noteFocus(), ...noteScrolling()];
  change();
  const stop = new AbortController();
  for (const type of ['pointerdown', 'keydown', 'wheel']) {
    addEventListener(type, () => stop.abort(), { capture: true, passive: true, signal: stop.signal });
  }
  setTimeout(() => stop.abort(), SETTLING_TIME);
  const restore = (): void => {
    if (stop.signal.aborted) return;
    steps = steps.filter((step) => !step());
    if (steps.length) setTimeout(restore, 16);
    else stop.abort();
  };
  for (const step of steps) step();
  // Lists and routers render in microtasks, and may move things once more.
  setTimeout(restore);
}
