import { batch, markRaw, reactive } from '../../../core/index.js';

/** Gives the items for what the user has typed. `signal` aborts when the answer is no longer wanted. */
export type AutocompleteSource<Item = unknown> = (
  query: string,
  options: { signal: AbortSignal },
) => Iterable<Item> | PromiseLike<Iterable<Item>>;

type Status = 'idle' | 'loading' | 'done' | 'failed';

/** Asks a source, and keeps only the answer to the newest question. */
export class Lookup<Item> {
  readonly state = reactive({
    status: 'idle' as Status,
    /** The newest question. */
    query: '',
    /** The last answer. It stays until the next arrives, so that the list does not flicker. */
    items: [] as Item[],
  });

  readonly #onFailure: (error: unknown, query: string) => void;
  #controller?: AbortController;
  #timer?: ReturnType<typeof setTimeout>;
  #askLate?: () => void;
  #waiting: (() => void)[] = [];

  constructor(onFailure: (error: unknown, query: string) => void) {
    this.#onFailure = onFailure;
    markRaw(this);
  }

  ask(source: AutocompleteSource<Item>, query: string, delay: number): void {
    this.#abort();
    const { signal } = (this.#controller = new AbortController());
    this.#askLate = () => void this.#run(source, query, signal);
    batch(() => Object.assign(this.state, { status: 'loading', query }));
    if (delay > 0) this.#timer = setTimeout(() => this.#askNow(), delay);
    else this.#askNow();
  }

  /** Cuts the delay short. The promise settles when no question is open any more. */
  hurry(): Promise<void> {
    const settled = new Promise<void>((resolve) => this.#waiting.push(resolve));
    this.#askNow();
    return settled;
  }

  /** Drops the open question. */
  cancel(): void {
    this.#abort();
    if (this.state.status === 'loading') this.#settle('idle', this.state.items);
  }

  /** Drops the last answer too. */
  clear(): void {
    this.#abort();
    this.#settle('idle', []);
  }

  #askNow(): void {
    clearTimeout(this.#timer);
    const ask = this.#askLate;
    this.#askLate = undefined;
    ask?.();
  }

  #abort(): void {
    clearTimeout(this.#timer);
    this.#askLate = undefined;
    this.#controller?.abort();
  }

  #settle(status: Status, items: Item[]): void {
    this.#controller = undefined;
    batch(() => Object.assign(this.state, { status, items }));
    for (const resolve of this.#waiting.splice(0)) resolve();
  }

  async #run(source: AutocompleteSource<Item>, query: string, signal: AbortSignal): Promise<void> {
    try {
      const answer = await source(query, { signal });
      if (!signal.aborted) this.#settle('done', [...answer]);
    } catch (error) {
      if (signal.aborted) return;
      this.#settle('failed', []);
      this.#onFailure(error, query);
    }
  }
}
