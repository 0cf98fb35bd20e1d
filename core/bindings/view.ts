import type { Context } from '../plan/scope.js';
import type { Part, Plan } from '../plan/types.js';
import { DIRTY } from '../reactive/graph.js';
import { markRaw, observed, toRaw } from '../reactive/proxy.js';
import { flush, hold, release } from '../reactive/scheduler.js';
import { checks } from '../support/checks.js';
import { matches } from '../support/dom.js';
import { fail, labelOf } from '../support/errors.js';
import { is, type Dictionary } from '../support/objects.js';
import { focusSoon } from './autofocus.js';
import { Binding, UNWRITTEN, type BoundScope, type Member } from './binding.js';
import { listen, watchForWaitingListeners } from './events.js';
import { Group, groupOf, type ViewList } from './groups.js';
import { registryOf } from './registry.js';
import { SheetBinding } from './sheet.js';
import { TwoWayBinding } from './two-way.js';
import { ValueBinding } from './value.js';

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
  /**
   * Gives all variables new values and shows them at once, even while updates are held back. Gives false if a binding
   * has failed, or if the view has more than plain one-way bindings.
   * @internal
   */
  _refill(values: unknown[]): boolean;
  /** Stops its bindings and handlers for good, and leaves its nodes where they are. */
  dispose(): void;
  /** Disposes of it and removes its nodes. */
  remove(): void;
}

/** For each nested template in a view: its plan, and the scope that it was written in. */
export const nestedTemplates = new WeakMap<object, { plan: Plan; scope: BoundScope }>();

export interface ViewContext extends Context {
  readonly plan: Plan;
  /** The view of an element or of stamp() is in none. */
  readonly list?: ViewList;
  /** Set for a branch that is in no list: the ids that it adds to the host's `$`. */
  readonly branchIds?: Plan['ids'];
  /** Where the last view was placed. */
  lastParent?: Node;
}

type MovableParent = ParentNode & { moveBefore?(node: Node, before: Node | null): void };

/** After `moveBefore`, Firefox drops what is typed into a text box that had the focus. */
function breaksOnMove(node: Node): boolean {
  return 'mozInnerScreenX' in window && node instanceof Element && matches(node, ':focus-within');
}

/** After `moveBefore` among the children of a shadow root or of its host, Chrome goes on showing the old order. */
function isShadowBoundary(parent: ParentNode): boolean {
  return parent instanceof ShadowRoot || !!(parent as Element).shadowRoot || parent.nodeName.includes('-');
}

/** A copy of the plan's root, followed by the nodes in it that the plan's steps reach. */
export function cloneNodes({ plan: { root, parts, steps }, host }: ViewContext): Node[] {
  const nodes = [checks.cloneView?.(root, parts, host) ?? root.cloneNode(true)];
  for (const step of steps)
    nodes.push(step & 1 ? nodes[step >> 1].firstChild! : nodes[step >> 1].nextSibling!);
  return nodes;
}

export function createView(context: ViewContext, values: unknown[], nodes = cloneNodes(context)): BoundView {
  return new BoundView(context, values, nodes).bind(nodes);
}

function createBinding(node: Element, part: Part, view: BoundView): Binding {
  switch (part.kind) {
    case 'value':
    case 'attribute':
    case 'property':
      return part.twoWay ? new TwoWayBinding(node, part, view) : new ValueBinding(node, part, view);
    case 'sheet':
      return new SheetBinding(node, part, view);
    default:
      return new Binding(node, part, view);
  }
}

/** How many stamped views are being inserted, and so connect the elements in them. */
let placing = 0;

export class BoundView implements View, BoundScope, Member {
  readonly first: ChildNode;
  readonly last: ChildNode;
  members: Member[] = [];
  disposed = false;
  /** Its neighbours in the list. */
  previous?: BoundView;
  next?: BoundView;

  /** @param nodes From `cloneNodes`. The view shows nothing until they are passed to `bind` as well. */
  constructor(
    readonly context: ViewContext,
    readonly values: unknown[],
    nodes: Node[],
  ) {
    const { isFragment, hasCustomElements } = context.plan;
    const clone = nodes[0];
    this.first = (isFragment ? clone.firstChild : clone) as ChildNode;
    this.last = (isFragment ? clone.lastChild : clone) as ChildNode;
    if (hasCustomElements) {
      const registry = registryOf(context) as CustomElementRegistry & { initialize?(root: Node): void };
      // Only now, since an element may change its children as it upgrades.
      if (registry !== customElements) registry.initialize?.(clone);
      document.adoptNode(clone);
      // Browsers with scoped registries may leave adopted nodes with none, and then skip them.
      registry.initialize?.(clone);
      registry.upgrade(clone);
    }
    context.list?.add(this);
    if (context.branchIds) this.#nameChildren(nodes);
    checks.stamped?.(this, clone);
  }

  bind(nodes: Node[]): this {
    hold();
    try {
      for (const part of this.context.plan.parts) this.#bindPart(nodes[part.index!], part);
    } finally {
      release();
    }
    // A pushed-to array keeps spare room, which adds up over thousands of rows.
    this.members = this.members.slice();
    flush();
    return this;
  }

  #bindPart(node: Node, part: Part): void {
    const { kind } = part;
    if (kind === 'event') listen(node, part, this, !!this.context.list);
    else if (kind === 'template') nestedTemplates.set(node, { plan: part.plan!, scope: this });
    else if (kind === 'owner') this.members.push(groupOf(node));
    else if (kind === 'autofocus') {
      if (this.context.list || this.context.isModel || placing) focusSoon(node as HTMLElement);
    } else {
      const binding = createBinding(node as Element, part, this);
      this.members.push(binding);
      binding.run();
    }
  }

  /** Puts a branch's elements in the host's `$`, for as long as it is shown. */
  #nameChildren(nodes: Node[]): void {
    const { $: children } = this.context.host as { $: Dictionary };
    for (const [id, index] of this.context.branchIds!) {
      const node = (children[id] = nodes[index]);
      const member = new Group();
      // Another branch may have come with the same id before this one goes.
      member.dispose = () => children[id] === node && delete children[id];
      this.members.push(member);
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
    if (context.list && context.lastParent !== parent)
      watchForWaitingListeners((context.lastParent = parent), context.plan.parts);
    if (
      first.parentNode === parent &&
      parent.moveBefore &&
      first.isConnected &&
      !isShadowBoundary(parent) &&
      !this.nodes().some(breaksOnMove)
    ) {
      // Unlike insertBefore, this keeps focus, animations and frames.
      for (const node of this.nodes()) parent.moveBefore(node, before);
    } else {
      if (context.list) placing++;
      try {
        parent.insertBefore(first === this.last ? first : this.#gather(), before);
      } finally {
        if (context.list) placing--;
      }
    }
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

  _refill(values: unknown[]): boolean {
    Object.assign(this.values, values);
    return this.members.every((member) => {
      if (!(member instanceof Binding) || member.part.twoWay || member.part.kind === 'html') return false;
      member.flags = DIRTY;
      member.written = UNWRITTEN;
      member.run();
      return member.written !== UNWRITTEN;
    });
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
    this.context.list?.delete(this);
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
