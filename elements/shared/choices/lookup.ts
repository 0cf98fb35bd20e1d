import { batch, reactive } from '../../../core/index.js';

/** Gives the items for what the user has typed. `signal` aborts when the answer is no longer wanted. */
export type AutocompleteSource<Item = unknown> = (
  query: string,
  options: { signal: AbortSignal },
) => Iterable<Item> | PromiseLike<Iterable<Item>>;

/** Asks a source, and keeps only the answer to the newest question. */
export class Lookup<Item> {
  readonly state = reactive({
    status: 'idle' as 'idle' | 'loading' | 'done' | 'failed',
    items: [] as Item[],
  });

  readonly #onFailure: (error: unknown, query: string) => void;
  #controller?: AbortController;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(onFailure: (error: unknown, query: string) => void) {
    this.#onFailure = onFailure;
  }

  /** The last answer stays until the next arrives, so that the list does not flicker. */
  ask(source: AutocompleteSource<Item>, query: string, delay: number): void {
    this.#abort();
    const { signal } = (this.#controller = new AbortController());
    this.state.status = 'loading';
    if (delay > 0) this.#timer = setTimeout(() => void this.#run(source, query, signal), delay);
    else void this.#run(source, query, signal);
  }

  clear(): void {
    this.#abort();
    this.#settle('idle', []);
  }

  #abort(): void {
    clearTimeout(this.#timer);
    this.#controller?.abort();
  }

  #settle(status: 'idle' | 'done' | 'failed', items: Item[]): void {
    this.#controller = undefined;
    batch(() => Object.assign(this.state, { status, items }));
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
