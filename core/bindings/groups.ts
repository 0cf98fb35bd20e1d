import { cached } from '../support/objects.js';
import type { Member } from './binding.js';

/** The views and effects of one owner element. */
export class Group extends Set<Member> implements Member {
  pause(): void {
    for (const member of this) member.pause();
  }

  resume(): void {
    for (const member of this) member.resume();
  }

  refresh(variable?: string): void {
    for (const member of this) member.refresh(variable);
  }

  dispose(): void {
    for (const member of this) member.dispose();
    this.clear();
  }
}

export const groups = new WeakMap<Node, Group>();

export function groupOf(owner: Node): Group {
  return cached(groups, owner, () => new Group());
}

interface Ring {
  previous?: Ring;
  next?: Ring;
}

/** The views of one stamper. They form a ring with it, since a set of thousands is slow to fill and to empty. */
export class ViewList extends Group {
  previous: Ring = this;
  next: Ring = this;

  /** @param groups It is a member of these while it has views. */
  constructor(readonly groups: Group[]) {
    super();
  }

  override add(view: Member & Ring): this {
    if (this.next === this) for (const group of this.groups) group.add(this);
    view.next = this;
    view.previous = this.previous;
    this.previous = this.previous.next = view;
    return this;
  }

  override delete(view: Member & Ring): boolean {
    const { previous, next } = view;
    previous!.next = next;
    next!.previous = previous;
    view.previous = view.next = undefined;
    if (this.next === this) for (const group of this.groups) group.delete(this);
    return true;
  }

  override *[Symbol.iterator](): SetIterator<Member> {
    for (let view = this.next, next; view !== this; view = next!) {
      next = view.next;
      yield view as Member;
    }
  }
}
