import { Effect } from '../reactive/effect.js';
import { DIRTY } from '../reactive/graph.js';
import { deferUpdate, flush, mayRepeat } from '../reactive/scheduler.js';
import { labelOf } from '../support/errors.js';
import { groupOf } from './groups.js';
import { childrenChanged } from './value.js';

export interface FollowOptions {
  /** Apply changes once per microtask rather than at once. */
  deferred?: boolean;
  /** What error messages quote, such as the name of the field that is read. */
  source?: string;
}

class Follower extends Effect {
  #isRendering = false;
  #mustRepeat = false;

  constructor(
    private owner: Element,
    protected read: () => unknown,
    private render: (value: never) => void,
    private options: FollowOptions,
  ) {
    super();
  }

  get label(): string {
    return labelOf(this.owner);
  }

  get source(): string {
    return this.options.source ?? String(this.read);
  }

  override refresh(variable?: string): void {
    if (!variable) super.refresh();
  }

  override schedule(): void {
    if (this.options.deferred) deferUpdate(this);
    else super.schedule();
  }

  /** What it stamps may change what it read. That waits until this render is whole. */
  override run(): void {
    this.#mustRepeat = true;
    if (this.#isRendering) return;
    this.#isRendering = true;
    for (let round = 0; this.#mustRepeat && mayRepeat(this, round); round++) {
      this.#mustRepeat = false;
      super.run();
    }
    this.#isRendering = false;
  }

  protected commit(value: unknown): void {
    this.render(value as never);
    childrenChanged(this.owner);
  }
}

/**
 * Calls `render(read())` now, and after each change of what `read` read, ahead of the bindings of whatever it has
 * stamped. It sleeps while the owner is out of the document. Returns a function that runs it at once.
 */
export function follow<T>(
  owner: Element,
  read: () => T,
  render: (value: T) => void,
  options: FollowOptions = {},
): () => void {
  const follower = new Follower(owner, read, render, options);
  groupOf(owner).add(follower);
  const renderNow = (): void => {
    if (follower.flags) follower.flags = DIRTY;
    follower.run();
    flush();
  };
  renderNow();
  return renderNow;
}
