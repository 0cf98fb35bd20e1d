import type { ReactiveElement } from '@lit/reactive-element';
import { Source, invalidate, track } from '../reactive/graph.js';
import { observed, reach } from '../reactive/proxy.js';
import { batch, flush, mayRepeat, queueReaction, type Reaction } from '../reactive/scheduler.js';
import { bridge } from '../support/bridge.js';
import { guard, labelOf, reportThrown } from '../support/errors.js';
import { is, type Callable } from '../support/objects.js';
import { toAttribute, type Field } from './field.js';

/** What a cell needs of its element's state. */
export interface CellOwner {
  readonly element: ReactiveElement;
  readonly definition: { readonly hearsChanges: boolean };
  /** True from the first connection on. */
  readonly isLive: boolean;
  /** The attribute that is being written, whose change is no news. */
  reflected?: string;
  changed(name: string, oldValue: unknown): void;
}

/** One field of one element: its value, and what follows from a change of it. */
export class FieldCell extends Source implements Reaction {
  value: unknown;
  depth = 0;
  /** The value that the observer last saw. */
  seen: unknown;
  /** Whether the attribute has yet to follow the value. */
  isUnreflected = true;
  /** The next write comes from the attribute, which then keeps its text as it was written. */
  isFromAttribute = false;
  #isUnannounced = false;
  #isAnnouncing = false;

  constructor(
    readonly owner: CellOwner,
    readonly field: Field,
  ) {
    super();
  }

  get label(): string {
    return labelOf(this.owner.element);
  }

  get source(): string {
    return this.field.name;
  }

  read(): unknown {
    track(this);
    return reach(this.value);
  }

  /** A write through the field's setter. */
  assign(value: unknown): void {
    const { owner, field, value: oldValue } = this;
    if (!owner.definition.hearsChanges) return this.write(value);
    batch(() => {
      this.write(value);
      owner.element.requestUpdate(field.name, oldValue, field.options);
    });
  }

  write(value: unknown): void {
    const { owner, field, value: oldValue } = this;
    this.value = value = observed(value);
    bridge.assigned?.(this);
    if (!(field.options.hasChanged?.(value, oldValue) ?? !is(value, oldValue))) {
      // As in Lit, a default that is assigned is reflected after all.
      this.isUnreflected ||= !!field.options.useDefault && owner.isLive && !this.isFromAttribute;
      return owner.isLive && field.options.useDefault ? this.prepare() : undefined;
    }
    this.isUnreflected = !this.isFromAttribute;
    this.isFromAttribute = false;
    invalidate(this);
    if (owner.isLive) {
      this.#isUnannounced = true;
      queueReaction(this);
      owner.changed(field.name, oldValue);
    }
    flush();
  }

  /** Brings the attribute up to date. */
  prepare(): void {
    const { field } = this;
    if (!this.isUnreflected || !field.reflects) return;
    this.isUnreflected = false;
    const { owner } = this;
    const { element, reflected: outer } = owner;
    const attribute = (owner.reflected = field.attribute!);
    try {
      const text = toAttribute(field, this.value);
      const isDefault =
        field.options.useDefault && !owner.isLive && text === toAttribute(field, field.initial);
      if (text === null || (isDefault && !element.hasAttribute(attribute)))
        element.removeAttribute(attribute);
      else element.setAttribute(attribute, text);
    } catch (error) {
      reportThrown(this.label, field.name, error);
    }
    owner.reflected = outer;
  }

  run(): void {
    const { value, seen, field } = this;
    const { element } = this.owner;
    if (is(value, seen) && !(field.options.hasChanged && this.#isUnannounced)) return;
    this.seen = value;
    const { observer, event } = field;
    if (observer)
      guard(this, () => (element as unknown as Record<string, Callable>)[observer](seen, value), observer);
    if (event) this.#announce(event);
  }

  /** A change made by a listener is announced after the event in progress, so every listener hears the newest last. */
  #announce(type: string): void {
    if (this.#isAnnouncing) return;
    this.#isAnnouncing = true;
    for (let round = 0; this.#isUnannounced && mayRepeat(this, round); round++) {
      this.#isUnannounced = false;
      const event = new CustomEvent(type);
      // A quarter faster than the constructor's options, and every write of a public field pays for it.
      event.initCustomEvent(type, false, false, { value: this.value });
      this.owner.element.dispatchEvent(event);
    }
    this.#isAnnouncing = false;
  }

  skip(): void {
    this.seen = this.value;
  }
}
