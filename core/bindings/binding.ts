import type { Scope } from '../expressions/scope.js';
import type { Part } from '../plan/types.js';
import { Effect } from '../reactive/effect.js';
import { hold, release } from '../reactive/scheduler.js';
import { labelOf } from '../support/errors.js';
import { is } from '../support/objects.js';

/** Something that sleeps, wakes and ends together with an element or a view. */
export interface Member {
  pause(): void;
  resume(): void;
  refresh(): void;
  dispose(): void;
}

/** What a binding knows of the view that it belongs to. */
export interface BoundScope extends Scope {
  readonly members: Member[];
  readonly disposed: boolean;
}

/** Differs from every value, so that the next one is written. */
export const UNWRITTEN = Symbol();

/** Keeps one node in step with one expression. A kind of binding is a subclass with its own `write`. */
export abstract class Binding<N extends Node = Element> extends Effect {
  written: unknown = UNWRITTEN;

  constructor(
    readonly node: N,
    readonly part: Part,
    readonly scope: BoundScope,
  ) {
    super();
  }

  get label(): string {
    return labelOf(this.scope.context.host);
  }

  get source(): string {
    return this.part.source!;
  }

  abstract write(value: unknown): void;

  /** What a write causes waits its turn, so a child has all its new properties before it reacts to any. */
  override run(): void {
    hold();
    super.run();
    release();
  }

  protected read(): unknown {
    return this.part.expression!(this.scope);
  }

  protected commit(value: unknown): void {
    if (!is(value, this.written)) this.write((this.written = value));
  }
}
