import { Effect } from '../reactive/effect.js';
import { DIRTY, Source, invalidate, reader, track, writeCount } from '../reactive/graph.js';
import { cached, is } from '../support/objects.js';
import { scopeOf, type Context, type Scope } from './scope.js';

type Path = (scope: Scope) => unknown;

const FAILED = Symbol();

/** Stands for "the chosen value is this row's". */
class Candidate extends Source {
  constructor(
    private selector: Selector,
    public index: number,
  ) {
    super();
  }

  /** The last candidate takes its place. */
  unwatched(): void {
    const { selector, index } = this;
    const { candidates, values } = selector;
    const last = candidates.pop()!;
    const value = values.pop();
    if (last !== this) {
      candidates[(last.index = index)] = last;
      values[index] = value;
    } else if (!index) selector.pause();
  }
}

/** Follows a value that many rows compare themselves with, and wakes only the rows that equal the old or the new one. */
class Selector extends Effect {
  readonly label = '';
  readonly source = '';
  readonly candidates: Candidate[] = [];
  /** The value of each. Searching 10,000 takes microseconds, where a map of them would slow the making of every row. */
  readonly values: unknown[] = [];
  #chosen: unknown;
  /** The batch of rows for which the value was last read, and the write count then. */
  #batch?: number;
  #readAt = 0;

  constructor(
    private path: Path,
    private rowPath: Path,
    private scope: Scope,
  ) {
    super();
  }

  isChosen(row: Scope): boolean {
    const value = this.rowPath(row);
    const { batch } = row.context;
    // `requestUpdate` may be the reason why the row asks, so only rows that are made together share a reading.
    if (!batch || batch !== this.#batch || writeCount !== this.#readAt || !this.flags) {
      this.flags = DIRTY;
      this.run();
      this.#batch = batch;
      this.#readAt = writeCount;
    }
    const candidate = new Candidate(this, this.values.push(value) - 1);
    this.candidates.push(candidate);
    track(candidate);
    // The error is for the row to raise.
    return value === (this.#chosen === FAILED ? this.path(this.scope) : this.#chosen);
  }

  protected read(): unknown {
    return this.path(this.scope);
  }

  protected commit(chosen: unknown): void {
    const { candidates, values } = this;
    const before = this.#chosen;
    if (is(chosen, before)) return;
    this.#chosen = chosen;
    if (chosen === FAILED) return candidates.forEach(invalidate);
    for (const value of [before, chosen])
      for (let index = -1; (index = values.indexOf(value, index + 1)) >= 0;) invalidate(candidates[index]);
  }

  protected override failed(): void {
    this.commit(FAILED);
  }
}

/** `a === b` for two paths, given the name that each starts with. Where one is a row's and the other the host's, rows share a selector. */
export function equality(a: Path, aName: string, b: Path, bName: string): (scope: Scope) => boolean {
  const selectors = new WeakMap<Context, Selector | null>();
  function selectorOf(scope: Scope): Selector | null {
    const { context } = scope;
    return cached(selectors, context, () => {
      const [aHolder, bHolder] = [scopeOf(scope, aName), scopeOf(scope, bName)];
      if (!aHolder === !bHolder) return null;
      const holder = (aHolder ?? bHolder)!;
      if (holder !== scope) return selectorOf(holder);
      return new Selector(aHolder ? b : a, aHolder ? a : b, { context, values: [] });
    });
  }
  return (scope) => {
    const selector = reader && (selectors.get(scope.context) ?? selectorOf(scope));
    return selector ? selector.isChosen(scope) : a(scope) === b(scope);
  };
}
