import type { View } from '../../core/index.js';

/** Below this, putting the owner back costs more than it saves. */
const MANY = 50;

/**
 * Removes a long list by emptying its parent, which is faster than going node by node. Gives false, and does nothing,
 * if the parent has any other element: text can be put back, but an element would lose its state.
 * @param owner The element that the views stand before. It is put back.
 */
export function removeTogether(views: View[], owner: Element): boolean {
  if (views.length < MANY || owner.nextElementSibling || (views[0].first as Text).previousElementSibling)
    return false;
  if (views.some(({ last }, index) => last.nextSibling !== (views[index + 1]?.first ?? owner))) return false;
  const kept: Node[] = [];
  for (let node: Node | null = views[0].first; (node = node.previousSibling);) kept.unshift(node);
  for (let node: Node | null = owner; node; node = node.nextSibling) kept.push(node);
  for (const view of views) view.dispose();
  owner.parentNode!.replaceChildren(...kept);
  return true;
}
