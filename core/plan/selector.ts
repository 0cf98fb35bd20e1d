import { Effect } from '../reactive/effect.js';
import { DIRTY, Source, invalidate, reader, track } from '../reactive/graph.js';
import { cached, is } from '../support/objects.js';
import { scopeOf, type Context, type Scope } from './scope.js';

type Path = (scope: Scope) => unknown;

const FAILED = Symbol();

/** Stands for "the chosen value is this one". */
class Candidate extends Source {
  constructor(
    private selector: Selector,
    private value: unknown,
  ) {
    super();
  }

  unwatched(): void {
    const { candidates } = this.selector;
    candidates.delete(this.value);
    if (!candidates.size) this.selector.pause();
  }
}

/** Follows a value that many rows compare themselves with, and wakes only the rows that equal the old or the new one. */
class Selector extends Effect {
  readonly label = '';
  readonly source = '';
  readonly candidates = new Map<unknown, Candidate>();
  #chosen: unknown;

  constructor(
    private path: Path,
    private scope: Scope,
  ) {
    super();
  }

  /** It reads the value afresh, as `requestUpdate` may be the reason why the row asks. */
  isChosen(value: unknown): boolean {
    this.flags = DIRTY;
    this.run();
    let candidate = this.candidates.get(value);
    if (!candidate) this.candidates.set(value, (candidate = new Candidate(this, value)));
    track(candidate);
    // The error is for the row to raise.
    return value === (this.#chosen === FAILED ? this.path(this.scope) : this.#chosen);
  }

  protected read(): unknown {
    return this.path(this.scope);
  }

  protected commit(chosen: unknown): void {
    const before = this.#chosen;
    if (is(chosen, before)) return;
    this.#chosen = chosen;
    if (chosen === FAILED) this.candidates.forEach(invalidate);
    else for (const value of [before, chosen]) invalidate(this.candidates.get(value));
  }

  protected override failed(): void {
    this.commit(FAILED);
  }
}

/** `a === b` for two paths, given the name that each starts with. Where one is a row's and the other the host's, rows share a selector. */
export function equality(a: Path, aName: string, b: Path, bName: string): (scope: Scope) => boolean {
  const selectors = new WeakMap<Context, Selector>();
  return (scope) => {
    const aHolder = scopeOf(scope, aName);
    const bHolder = scopeOf(scope, bName);
    if (!reader || !aHolder === !bHolder) return a(scope) === b(scope);
    const { context } = (aHolder ?? bHolder)!;
    const selector =
      selectors.get(context) ??
      cached(selectors, context, () => new Selector(aHolder ? b : a, { context, values: [] }));
    return selector.isChosen((aHolder ? a : b)(scope));
  };
}
