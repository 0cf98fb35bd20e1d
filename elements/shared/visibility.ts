import { ancestorsOf } from './flat-tree.js';

/** Milliseconds between looks, for the ways of hiding that change no size, such as a closing `details`. */
export const lookInterval = 100;

function isDisplayed(element: Element): boolean {
  if (!element.isConnected) return false;
  if (element.checkVisibility) return element.checkVisibility();
  return [element, ...ancestorsOf(element)].every((each) => getComputedStyle(each).display !== 'none');
}

/** Whether an element is in the page and nothing hides it. It may be scrolled out of view, or have no box of its own. */
export function isShown(element: Element): boolean {
  const { display, visibility } = getComputedStyle(element);
  if (display !== 'contents') return isDisplayed(element) && visibility !== 'hidden';
  const [parent] = ancestorsOf(element);
  return !!parent && isShown(parent);
}

/** Whether a closed dialog would be displayed if it opened. */
export function couldBeShown(element: Element): boolean {
  const probe = element.ownerDocument.createElement('span');
  element.before(probe);
  const answer = isDisplayed(probe);
  probe.remove();
  return answer;
}

/** Calls `look` whenever these elements may have been shown, hidden or removed. Returns a function that stops it. */
export function watchVisibility(elements: Element[], look: () => void): () => void {
  let frame = 0;
  // A change of layout made inside the observer's callback would be reported as a loop.
  const observer = new ResizeObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(look);
  });
  for (const element of elements) observer.observe(element);
  const timer = setInterval(look, lookInterval);
  return () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
    clearInterval(timer);
  };
}

/** Calls `onHidden` once, when one of the elements is removed, or hidden after all were shown. */
export function whenHidden(elements: Element[], onHidden: () => void): () => void {
  let wereShown = elements.every(isShown);
  const stop = watchVisibility(elements, () => {
    if (elements.every(isShown)) wereShown = true;
    else if (wereShown || !elements.every((element) => element.isConnected)) {
      stop();
      onHidden();
    }
  });
  return stop;
}
