// Nothing has a size in jsdom. What can be known is whether an element is shown at all.
import { fillIn, wrap } from './patch.js';
import { isOpenPopover } from './top-layer.js';

/** It goes by attributes and inline styles, as no style sheet is applied. */
export function isShown(element: Element): boolean {
  const isClosed =
    (element.localName === 'dialog' && !element.hasAttribute('open')) ||
    (element.hasAttribute('popover') && !isOpenPopover(element));
  if (isClosed || element.hasAttribute('hidden') || (element as HTMLElement).style?.display === 'none')
    return false;
  const { parentNode } = element;
  if (parentNode instanceof ShadowRoot) return isShown(parentNode.host);
  if (!(parentNode instanceof Element)) return parentNode === element.ownerDocument;
  const parent = parentNode.shadowRoot ? element.assignedSlot : parentNode;
  return !!parent && isShown(parent);
}

/** An observer of sizes or of intersections, which never change. */
class IdleObserver {
  observe(): void {}
  unobserve(): void {}
  disconnect(): void {}
  takeRecords(): never[] {
    return [];
  }
}

function scrollTo(this: Element, first?: ScrollToOptions | number, second?: number): void {
  const { left, top } = typeof first === 'object' ? first : { left: first, top: second };
  this.scrollLeft = left ?? this.scrollLeft;
  this.scrollTop = top ?? this.scrollTop;
}

export function addLayout(): void {
  fillIn(globalThis, {
    ResizeObserver: IdleObserver,
    IntersectionObserver: IdleObserver,
    visualViewport: null,
  });
  // jsdom's own print that they are not implemented.
  Object.assign(window, { scrollTo() {}, scroll() {}, scrollBy() {} });
  fillIn(Element.prototype, {
    scrollTo,
    scroll: scrollTo,
    scrollBy() {},
    scrollIntoView() {},
    checkVisibility() {
      return isShown(this);
    },
  });
  wrap(
    Element.prototype,
    'getClientRects',
    () =>
      function (this: Element) {
        return isShown(this) ? [this.getBoundingClientRect()] : [];
      },
  );
  fillIn(Range.prototype, {
    getClientRects: () => [],
    getBoundingClientRect: () => document.documentElement.getBoundingClientRect(),
  });
  fillIn(Document.prototype, {
    get scrollingElement(): Element {
      return (this as Document).documentElement;
    },
  });
  for (const { prototype } of [Document, ShadowRoot])
    fillIn(prototype, { elementFromPoint: () => null, elementsFromPoint: () => [] });
}
