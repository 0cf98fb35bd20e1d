/** Runs `start` once an element's children are there: the page's parser connects it before it reads them. */
export function whenParsed(element: Element, start: () => void): void {
  if (document.readyState !== 'loading') return queueMicrotask(start);
  new MutationObserver((_, observer) => {
    if (!element.nextSibling) return;
    observer.disconnect();
    start();
  }).observe(element.parentNode!, { childList: true });
  document.addEventListener('DOMContentLoaded', start, { once: true });
}

const MAX_NESTING = 8;
const postponed: (() => void)[] = [];
let nesting = 0;

/**
 * Runs a first render now or, deep inside others, as soon as the outermost is done. Chrome silently drops element
 * callbacks nested over 44 deep, which would cut a recursive tree short.
 */
export function nest(render: () => void): void {
  if (nesting >= MAX_NESTING) return void postponed.push(render);
  nesting++;
  try {
    render();
    if (nesting === 1) for (let next; (next = postponed.shift());) next();
  } finally {
    nesting--;
  }
}
