import type { Scope } from '../plan/scope.js';
import type { Part } from '../plan/types.js';
import { Effect } from '../reactive/effect.js';
import { deferredDone, flush, hold, release } from '../reactive/scheduler.js';
import { labelOf } from '../support/errors.js';
import { is } from '../support/objects.js';
import { write } from './writers.js';

/** Something that sleeps, wakes and ends together with an element or a view. */
export interface Member {
  pause(): void;
  resume(): void;
  /** Reads everything again or, given a variable's name, what reads that. The caller flushes. */
  refresh(variable?: string): void;
  dispose(): void;
}

/** What a binding knows of the view that it belongs to. */
export interface BoundScope extends Scope {
  readonly members: Member[];
  readonly disposed: boolean;
}

/** Differs from every value, so that the next one is written. */
export const UNWRITTEN = Symbol();

/** Bindings that failed while a list was behind its data, and whether their second try has begun. */
const retries = new Map<Binding, boolean>();

/** Keeps one node in step with one expression. */
export class Binding extends Effect {
  declare readonly node: Element;
  declare readonly part: Part;
  declare readonly scope: BoundScope;
  declare written: unknown;

  constructor(node: Element, part: Part, scope: BoundScope) {
    super();
    this.node = node;
    this.part = part;
    this.scope = scope;
    this.written = UNWRITTEN;
  }

  get label(): string {
    return labelOf(this.scope.context.host);
  }

  get source(): string {
    return this.part.source!;
  }

  write(value: unknown): void {
    write(this.node as never, this.part, value);
  }

  override refresh(variable?: string): void {
    if (!variable || (this.flags && this.part.names!.includes(variable))) super.refresh();
  }

  /** What a write causes waits its turn, so a child has all its new properties before it reacts to any. */
  override run(): void {
    hold();
    super.run();
    release();
  }

  /** Shows the model again, whatever was last written. */
  rewrite(): void {
    this.written = UNWRITTEN;
    this.sync();
  }

  protected sync(): void {
    if (this.flags) this.refresh();
    flush();
  }

  /** Rows follow their data a microtask late. One that fails meanwhile may be on its way out, so it is judged after. */
  protected override failed(error: unknown): void {
    const rowsDone = deferredDone();
    if (!rowsDone || retries.get(this)) return super.failed(error);
    retries.set(this, false);
    void rowsDone.then(() => {
      if (retries.has(this) && this.flags) {
        retries.set(this, true);
        this.rewrite();
      }
      retries.delete(this);
    });
  }

  protected read(): unknown {
    return this.part.expression!(this.scope);
  }

  protected commit(value: unknown): void {
    if (!is(value, this.written)) this.write((this.written = value));
  }
}
