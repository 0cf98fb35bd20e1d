import { decode } from '../address/scope.js';
import { startTabbingAt } from './focus.js';
import { allRendered } from './tree.js';

function shadowDepth(node: Node): number {
  const root = node.getRootNode();
  return root instanceof ShadowRoot ? shadowDepth(root.host) + 1 : 0;
}

/** The element that a fragment names, in shadow roots too. The outermost wins, as components have ids of their own. */
export function fragmentTarget(hash: string): Element | undefined {
  const names = [hash.slice(1), decode(hash.slice(1))];
  if (!names[0]) return undefined;
  const isNamed = (element: Element): boolean =>
    names.includes(element.getAttribute('id')!) ||
    (element instanceof HTMLAnchorElement && names.includes(element.name));
  return [...allRendered(document.documentElement, isNamed)].sort(
    (a, b) => shadowDepth(a) - shadowDepth(b),
  )[0];
}

/** Scrolls to a fragment, so that Tab goes on from there too. Tells whether the page has it. */
export function jumpToFragment(hash: string): boolean {
  const target = fragmentTarget(hash);
  target?.scrollIntoView({ behavior: 'instant' });
  if (target) startTabbingAt(target);
  return !!target;
}
