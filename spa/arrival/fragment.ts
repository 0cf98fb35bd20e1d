import { decode } from '../address/scope.js';
import { startTabbingAt } from './focus.js';
import { findRendered } from './tree.js';

/** The element that a fragment names, in shadow roots too. */
export function fragmentTarget(hash: string): Element | undefined {
  const names = [hash.slice(1), decode(hash.slice(1))];
  if (!names[0]) return undefined;
  return findRendered(
    document.documentElement,
    (element) =>
      names.includes(element.getAttribute('id')!) ||
      (element instanceof HTMLAnchorElement && names.includes(element.name)),
  );
}

/** Scrolls to a fragment, so that Tab goes on from there too. Tells whether the page has it. */
export function jumpToFragment(hash: string): boolean {
  const target = fragmentTarget(hash);
  target?.scrollIntoView({ behavior: 'instant' });
  if (target) startTabbingAt(target);
  return !!target;
}
