// jsdom gets `:scope` wrong in a shadow root, and knows nothing of the states that the other files here add.
import { focusedElement } from '../../core/support/dom.js';
import { controls, isCustomControl, isDisabled } from './internals.js';
import { wrap } from './patch.js';
import { isModal, isOpenPopover } from './top-layer.js';

const STATE =
  /:(defined|popover-open|modal|disabled|invalid|valid|focus-within|focus-visible|focus|state\(([\w-]+)\))(?![\w-])/g;
const SCOPE_MARK = 'data-golymer-scope';

/** Undefined where jsdom's own answer holds. */
function isIn(element: Element, state: string, customState?: string): boolean | undefined {
  const control = controls.get(element);
  if (customState) return !!control?.states.has(customState);
  if (state === 'defined') return !element.localName.includes('-') || element.constructor !== HTMLElement;
  if (state === 'popover-open') return isOpenPopover(element);
  if (state === 'modal') return isModal(element);
  if (state.startsWith('focus')) {
    const { activeElement } = element.getRootNode() as Partial<Document>;
    if (!activeElement || focusedElement() === document.body) return false;
    if (state === 'focus-within') return Node.prototype.contains.call(element, activeElement);
    return state === 'focus' ? activeElement === element : undefined;
  }
  if (!control || !isCustomControl(element)) return;
  if (state === 'disabled') return isDisabled(element);
  return control.internals.willValidate && control.internals.validity.valid === (state === 'valid');
}

/** A state is known here only for the element that is asked, and so not ahead of a combinator. */
function hasOwnState(selector: string): boolean {
  const compounds = selector.replace(/\[[^\]]*]|\s*,\s*/g, '').trim();
  return selector.search(STATE) >= 0 && !/[\s>+~]|:has\(/.test(compounds);
}

export function mendSelectors(): void {
  wrap(
    Element.prototype,
    'matches',
    (matches) =>
      function (this: Element, selector: string) {
        if (!hasOwnState(selector)) return matches.call(this, selector);
        const settled = selector.replace(STATE, (text, state: string, customState?: string) => {
          const answer = isIn(this, state, customState);
          return answer === undefined ? text : answer ? ':not(no-such-tag)' : '[no-such-attribute]';
        });
        return matches.call(this, settled);
      },
  );
  const test = (element: Element, selector: string): boolean =>
    Element.prototype.matches.call(element, selector);

  wrap(
    Element.prototype,
    'closest',
    (closest) =>
      function (this: Element, selector: string) {
        if (!hasOwnState(selector)) return closest.call(this, selector);
        return test(this, selector)
          ? this
          : this.parentElement && Element.prototype.closest.call(this.parentElement, selector);
      },
  );

  for (const { prototype } of [Element, Document, DocumentFragment]) {
    const queryAll = prototype.querySelectorAll as (selector: string) => NodeListOf<Element>;
    const find = (root: ParentNode, selector: string): Element[] | undefined => {
      if (hasOwnState(selector))
        return [...queryAll.call(root, '*')].filter((element) => test(element, selector));
      if (!(root instanceof Element) || !String(selector).includes(':scope')) return;
      const ofChild = /^:scope\s*>\s*([^\s>+~,]+)$/.exec(selector)?.[1];
      if (ofChild)
        return [...root.childNodes].filter(
          (child): child is Element => child instanceof Element && test(child, ofChild),
        );
      root.setAttribute(SCOPE_MARK, '');
      try {
        const marked = selector.replaceAll(':scope', `[${SCOPE_MARK}]`);
        return [...queryAll.call(root, '*')].filter((element) => test(element, marked));
      } finally {
        root.removeAttribute(SCOPE_MARK);
      }
    };
    wrap(
      prototype,
      'querySelectorAll',
      () =>
        function (this: ParentNode, selector: string) {
          return find(this, String(selector)) ?? queryAll.call(this, selector);
        },
    );
    wrap(
      prototype as ParentNode,
      'querySelector',
      (query) =>
        function (this: ParentNode, selector: string) {
          const found = find(this, String(selector));
          return found ? (found[0] ?? null) : query.call(this, selector);
        },
    );
  }
}
