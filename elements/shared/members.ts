import { ancestorsOf } from './flat-tree.js';

/**
 * The elements with the tag `member` that belong to `group`, in order: through wrappers and slots, but not
 * inside another member or another such group.
 */
export function membersOf<Member extends Element>(group: Element, member: string): Member[] {
  const search = (parent: Element): Element[] => {
    const children =
      parent instanceof HTMLSlotElement ? parent.assignedElements({ flatten: true }) : parent.childNodes;
    return [...children].flatMap((child) => {
      if (!(child instanceof Element) || child.localName === group.localName) return [];
      return child.localName === member ? [child] : search(child);
    });
  };
  return search(group) as Member[];
}

/** The element with the tag `group` that `member` belongs to. */
export function groupOf<Group extends Element>(member: Element, group: string): Group | undefined {
  const nearest = ancestorsOf(member).find(({ localName }) => [group, member.localName].includes(localName));
  return nearest?.localName === group ? (nearest as Group) : undefined;
}
