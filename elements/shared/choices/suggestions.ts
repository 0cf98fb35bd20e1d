import { computed, markRaw, reactive, type GolymerElement } from '../../../core/index.js';
import { reportMistake } from '../messages.js';
import { Lookup, type AutocompleteSource } from './lookup.js';
import { filterOptions, isList, optionsNamed, toOption, type Accessor, type Option } from './options.js';

/** The fields with which a page gives an element its choices. */
export interface SuggestionHost<Item> extends Element, Pick<GolymerElement, 'emit'> {
  items: Iterable<Item> | null;
  source: AutocompleteSource<Item> | null;
  itemLabel: Accessor<Item>;
  itemValue: Accessor<Item>;
  minChars: number;
}

/** The options that an element has for a query: its `items` that match, or what its `source` answers. */
export class Suggestions<Item> {
  readonly #host: SuggestionHost<Item>;
  readonly #state = reactive({ query: '', isAnswerStale: false });
  readonly #lookup = new Lookup<Item>((error, query) => this.#host.emit('source-error', { error, query }));
  readonly #own = computed(() => this.#toOptions(isList(this.#host.items) ? this.#host.items : []));
  readonly #answer = computed(() => this.#toOptions(this.#lookup.state.items));
  readonly #matches = computed(() => {
    if (this.isTooShort) return [];
    if (!this.#host.source) return filterOptions(this.own, this.query);
    return this.#state.isAnswerStale ? [] : this.#answer.value;
  });

  constructor(host: SuggestionHost<Item>) {
    this.#host = host;
    markRaw(this);
  }

  get query(): string {
    return this.#state.query;
  }

  set query(query: string) {
    this.#state.query = query;
  }

  /** The options of `items`. */
  get own(): Option<Item>[] {
    return this.#own.value;
  }

  get matches(): Option<Item>[] {
    return this.#matches.value;
  }

  get isTooShort(): boolean {
    return this.query.trim().length < this.#host.minChars;
  }

  get isLoading(): boolean {
    return this.#lookup.state.status === 'loading';
  }

  get hasFailed(): boolean {
    return this.#lookup.state.status === 'failed';
  }

  /** The options with this label, among the items or in the source's last answer. */
  named(text: string): Option<Item>[] {
    return optionsNamed(this.#host.source ? this.#answer.value : this.own, text);
  }

  /** Asks the source, if there is one, for the query. */
  ask(delay: number): void {
    if (!this.#host.source || this.isTooShort) this.#lookup.clear();
    else this.#lookup.ask((query, options) => this.#askChecked(query, options), this.query.trim(), delay);
  }

  /** Gets the source's answer for this text. Undefined if there is nothing to wait for. */
  lookUp(text: string): Promise<void> | undefined {
    this.query = text;
    if (!this.#host.source || this.isTooShort || !text.trim()) return undefined;
    const { status, query } = this.#lookup.state;
    if (status === 'idle' || query !== text.trim()) this.ask(0);
    return this.isLoading ? this.#lookup.hurry() : undefined;
  }

  /** The list has closed. Its last answer is kept out of sight, since it may yet name what the user typed. */
  rest({ keepsAsking = false } = {}): void {
    this.#state.isAnswerStale = true;
    if (!keepsAsking) this.#lookup.cancel();
  }

  checkItems(): void {
    const { items } = this.#host;
    if (items != null && !isList(items)) {
      this.#report(`items "${String(items)}" is not a list. Give an array of texts or objects.`);
    }
  }

  /** Forgets the answers of the source before this one. */
  changeSource(): void {
    const { source } = this.#host;
    if (source != null && typeof source !== 'function') {
      this.#report(`source "${String(source)}" is not a function. Give (query) => items, or use items.`);
    }
    this.#lookup.clear();
  }

  async #askChecked(query: string, options: { signal: AbortSignal }): Promise<Iterable<Item>> {
    const { source } = this.#host;
    const answer = await source!(query, options);
    const problem = isList(answer)
      ? ''
      : `source answered "${String(answer)}" for "${query}". Return an array of items.`;
    options.signal.throwIfAborted();
    if (problem) {
      this.#report(problem);
      throw new TypeError(problem);
    }
    this.#state.isAnswerStale = false;
    return answer;
  }

  #toOptions(items: Iterable<Item>): Option<Item>[] {
    const { itemLabel, itemValue } = this.#host;
    const present = [...items].filter((item) => item != null);
    const options = present.flatMap((item) => toOption(item, itemLabel, itemValue) ?? []);
    if (options.length < present.length) {
      const name = String(itemLabel || 'label');
      this.#report(`an item has no "${name}". Set item-label to the property that holds its text.`);
    }
    if (options.some(({ key }) => key === '[object Object]')) {
      this.#report(
        'the value of an item is an object. Set item-value to a text or number that identifies it.',
      );
    }
    return options;
  }

  #report(message: string): void {
    reportMistake(this.#host, message);
  }
}
