import type { Context } from '../plan/scope.js';
import type { Part, Plan } from '../plan/types.js';
import { markRaw, observed, toRaw } from '../reactive/proxy.js';
import { flush, hold, release } from '../reactive/scheduler.js';
import { checks } from '../support/checks.js';
import { matches } from '../support/dom.js';
import { fail, labelOf } from '../support/errors.js';
import { cached, is } from '../support/objects.js';
import { Binding, type BoundScope, type Member } from './binding.js';
import { listen, watchForWaitingListeners } from './events.js';
import { TwoWayBinding } from './two-way.js';
import { ValueBinding } from './value.js';
import { writers } from './writers.js';

/** One stamped copy of a template. */
export interface View {
  /** Its nodes are these two siblings and all between them. */
  readonly first: ChildNode;
  readonly last: ChildNode;
  nodes(): ChildNode[];
  /** Inserts or moves its nodes. */
  place(parent: ParentNode, before: Node | null): void;
  /** Reads a variable. */
  get(name: string): unknown;
  /** Changes a variable, and updates the bindings that read it. */
  set(name: string, value: unknown): void;
  /** Stops its bindings and handlers for good, and leaves its nodes where they are. */
  dispose(): void;
  /** Disposes of it and removes its nodes. */
  remove(): void;
}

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

/** For each nested template in a view: its plan, and the scope that it was written in. */
export const nestedTemplates = new WeakMap<object, { plan: Plan; scope: BoundScope }>();

export interface ViewContext extends Context {
  readonly plan: Plan;
  /** Empty for the view of an element or of stamp(). */
  readonly groups: readonly Group[];
  /** Where the last view was placed. */
  lastParent?: Node;
}

type MovableParent = ParentNode & { moveBefore?(node: Node, before: Node | null): void };

/** After `moveBefore`, Firefox drops what is typed into a text box that had the focus. */
function breaksOnMove(node: Node): boolean {
  return 'mozInnerScreenX' in window && node instanceof Element && matches(node, ':focus-within');
}

export class BoundView implements View, BoundScope, Member {
  readonly first: ChildNode;
  readonly last: ChildNode;
  members: Member[] = [];
  disposed = false;

  /** @param takeOver Gets the nodes that the plan's steps reach, and has to pass them to `bind` when it is ready. */
  constructor(
    readonly context: ViewContext,
    readonly values: unknown[],
    takeOver?: (nodes: Node[]) => void,
  ) {
    const { root, steps, parts, isFragment, hasCustomElements } = context.plan;
    const clone = checks.cloneView?.(root, parts, context.host) ?? root.cloneNode(true);

    this.first = (isFragment ? clone.firstChild : clone) as ChildNode;
    this.last = (isFragment ? clone.lastChild : clone) as ChildNode;
    const nodes = [clone];
    for (const step of steps)
      nodes.push(step & 1 ? nodes[step >> 1].firstChild! : nodes[step >> 1].nextSibling!);
    if (hasCustomElements) {
      // Only now, since an element may change its children as it upgrades.
      document.adoptNode(clone);
      // Browsers with scoped registries may leave adopted nodes with none, and then skip them.
      (customElements as { initialize?(root: Node): void }).initialize?.(clone);
      customElements.upgrade(clone);
    }
    for (const group of context.groups) group.add(this);
    if (takeOver) takeOver(nodes);
    else this.bind(nodes);
  }

  bind(nodes: Node[]): void {
    hold();
    try {
      for (const part of this.context.plan.parts) this.#bindPart(nodes[part.index!], part);
    } finally {
      release();
    }
    // A pushed-to array keeps spare room, which adds up over thousands of rows.
    this.members = this.members.slice();
    flush();
  }

  #bindPart(node: Node, part: Part): void {
    const { kind } = part;
    if (kind === 'event') listen(node, part, this, !!this.context.groups.length);
    else if (kind === 'template') nestedTemplates.set(node, { plan: part.plan!, scope: this });
    else if (kind === 'owner') this.members.push(groupOf(node));
    else {
      const Class = kind in writers ? Binding : part.twoWay ? TwoWayBinding : ValueBinding;
      const binding = new Class(node as Element, part, this);
      this.members.push(binding);
      binding.run();
    }
  }

  nodes(): ChildNode[] {
    const nodes = [this.first];
    for (let node: ChildNode | null = this.first; node !== this.last && (node = node.nextSibling);)
      nodes.push(node);
    return nodes;
  }

  place(parent: MovableParent, before: Node | null): void {
    const { first, context } = this;
    if (context.groups.length && context.lastParent !== parent)
      watchForWaitingListeners((context.lastParent = parent), context.plan.parts);
    if (
      first.parentNode === parent &&
      parent.moveBefore &&
      first.isConnected &&
      !this.nodes().some(breaksOnMove)
    ) {
      // Unlike insertBefore, this keeps focus, animations and frames.
      for (const node of this.nodes()) parent.moveBefore(node, before);
    } else parent.insertBefore(first === this.last ? first : this.#gather(), before);
  }

  /** In one fragment the nodes stay siblings, and connect together. */
  #gather(): DocumentFragment {
    const from = this.first.parentNode;
    if (from?.constructor === DocumentFragment && !this.first.previousSibling && !this.last.nextSibling)
      return from as DocumentFragment;
    const fragment = new DocumentFragment();
    for (const node of this.nodes()) fragment.append(node);
    return fragment;
  }

  #indexOf(name: string): number {
    const { names, host } = this.context;
    if (!names.includes(name)) fail(labelOf(host), `unknown variable "${name}". Use one of: ${names}.`);
    return names.indexOf(name);
  }

  get(name: string): unknown {
    return observed(this.values[this.#indexOf(name)]);
  }

  set(name: string, value: unknown): void {
    const index = this.#indexOf(name);
    if (is(toRaw(this.values[index]), toRaw(value))) return;
    this.values[index] = value;
    this.refresh(name);
    flush();
  }

  pause(): void {
    for (const member of this.members) member.pause();
  }

  resume(): void {
    for (const member of this.members) member.resume();
  }

  refresh(variable?: string): void {
    for (const member of this.members) member.refresh(variable);
  }

  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    for (const group of this.context.groups) group.delete(this);
    for (const member of this.members) member.dispose();
  }

  remove(): void {
    this.dispose();
    // A row may have a `remove` method of its own.
    if (this.first === this.last) this.first.parentNode?.removeChild(this.first);
    else this.#gather();
  }
}
// An element may keep its views in a field.
markRaw(BoundView.prototype);
