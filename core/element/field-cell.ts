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
  isReflecting = false;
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
    const { element } = this.owner;
    this.isReflecting = true;
    try {
      const text = toAttribute(field, this.value);
      const isDefault =
        field.options.useDefault && !this.owner.isLive && text === toAttribute(field, field.initial);
      if (text === null || (isDefault && !element.hasAttribute(field.attribute!)))
        element.removeAttribute(field.attribute!);
      else element.setAttribute(field.attribute!, text);
    } catch (error) {
      reportThrown(this.label, field.name, error);
    }
    this.isReflecting = false;
  }

  run(): void {
    const { value, seen, field } = this;
    const { element } = this.owner;
    if (is(value, seen) && !(field.options.hasChanged && this.#isUnannounced)) return;
    this.seen = value;
    const { observer, event } = field;
    if (observer)
      guard(this.label, observer, () =>
        (element as unknown as Record<string, Callable>)[observer](seen, value),
      );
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
