import type { Part } from '../plan/types.js';
import { Source, track, trigger } from '../reactive/graph.js';
import { bridge } from '../support/bridge.js';
import { toRaw } from '../reactive/proxy.js';
import { checks } from '../support/checks.js';
import { copyTests } from '../support/copies.js';
import { cached, isArray, isObject } from '../support/objects.js';
import { isScriptUrl, takesUrl } from '../syntax/sinks.js';
import { Binding, UNWRITTEN } from './binding.js';
import { boundValues } from './controls.js';
import { dateToText, takesDateText } from './dates.js';
import { registryOf } from './registry.js';
import { findTarget, isWaitingForUpgrade, type Target } from './targets.js';

/** Every copy of a part has the same tag, and so the same target. */
const targets = new WeakMap<Part, Target & { isUrl: boolean }>();

/** Bindings that events on other nodes have to reach, by their control. */
export const controlBindings = new WeakMap<Node, Set<ValueBinding>>();

const definitions = new WeakMap<CustomElementRegistry, Map<string, Source>>();

/** Follows a tag's definition through the graph, so a tag that is never defined keeps no binding alive. */
function trackDefinition(registry: CustomElementRegistry, tag: string): void {
  const sources = cached(definitions, registry, () => new Map<string, Source>());
  track(
    cached(sources, tag, () => {
      const source = new Source();
      void registry.whenDefined(tag).then(() => trigger(source));
      return source;
    }),
  );
}

/** Writes again the value of any control around a node whose neighbours have just changed. */
export function childrenChanged(node: Node | null): void {
  for (; node; node = node.parentNode) {
    for (const binding of controlBindings.get(node) ?? [])
      if (binding.target.followsChildren) binding.rewrite();
  }
}

/** Binds an attribute, a property or a control's state, one way. */
export class ValueBinding extends Binding {
  target!: Target & { isUrl: boolean };
  /** Whether the target is that of an element that was not upgraded. */
  protected isWaiting = true;
  /** Whether the value last read was a Date, and goes to the control as text. */
  protected isDate = false;

  protected override read(): unknown {
    if (this.isWaiting) this.#findTarget();
    let value = super.read();
    const control = this.node as HTMLInputElement;
    this.isDate = value instanceof Date && takesDateText(control, this.part.name!);
    if (this.isDate) value = dateToText(control, value as Date);
    else if (isArray(value) && toRaw(value) === value) copyTests.set(value, new WeakRef(this));
    if (this.part.name === 'value' && !this.part.twoWay) {
      // Two objects have the same text, but a change from one to the other still has to be seen.
      if (isObject(value) && value !== boundValues.get(this.node)) this.written = UNWRITTEN;
      boundValues.set(this.node, value);
    }
    const { digest } = this.target;
    return digest ? digest(value) : value;
  }

  gaveCopy(array: object): boolean {
    // A computed value gives the same copy until its sources change.
    for (let link = this.deps; link; link = link.nextDep)
      if ('recompute' in link.dep && (link.dep as { value?: unknown }).value === array) return true;
    return toRaw(super.read()) !== array;
  }

  #findTarget(): void {
    const { node, part } = this;
    const registry = registryOf(this.scope.context);
    if (this.target && registry.get(node.localName)) {
      registry.upgrade(node);
      this.target.leave?.(node, this.written);
      this.written = UNWRITTEN;
    }
    this.isWaiting = isWaitingForUpgrade(node);
    if (this.isWaiting) trackDefinition(registry, node.localName);
    const create = (): typeof this.target => ({
      ...findTarget(node, part),
      isUrl: takesUrl(node.localName, part.name!),
    });
    this.target = this.isWaiting ? (this.target ?? create()) : cached(targets, part, create);
    checks.targeted?.(this);
    this.attach();
  }

  /** Starts listening. Runs again once the element is upgraded. */
  protected attach(): void {
    if (!this.target.followsChildren) return;
    this.register();
    new MutationObserver(() => this.rewrite()).observe(this.node, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['value', 'multiple'],
    });
  }

  protected register(): void {
    cached(controlBindings, this.node as Node, () => new Set<ValueBinding>()).add(this);
  }

  override write(value: unknown): void {
    const { node, part, target } = this;
    if (target.isUrl && isScriptUrl(value, part.name === 'values')) {
      console.warn(`${this.label}: ${part.source} dropped a javascript: URL. Use on-click="method".`);
      node.removeAttribute(target.attribute!.replace('form-', 'form'));
      if (target.property && node.localName.includes('-')) target.write(node, '');
      return;
    }
    target.write(node, value);
    bridge.bound?.(this, value);

    if (part.dependents) {
      for (const other of this.scope.members as Binding[]) {
        if (part.dependents.includes(other.part) && other.written !== UNWRITTEN) other.write(other.written);
      }
    }
  }
}
