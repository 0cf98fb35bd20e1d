import { computed, markRaw } from '../../core/index.js';
import { keyOf, type Option } from '../shared/choices/options.js';
import type { Suggestions } from '../shared/choices/suggestions.js';
import { parseValues } from '../shared/forms/choices.js';

function toValues(value: unknown): unknown[] {
  if (typeof value === 'string') return parseValues(value);
  if (value == null) return [];
  return Array.isArray(value) || value instanceof Set ? [...value] : [value];
}

/** What a multi-select's `value` stands for: keys, options and form entries. */
export class Selection<Item> {
  readonly #host: { value: unknown; name: string };
  readonly #suggestions: Suggestions<Item>;
  /** The options that the user chose, since a source's next answer may not hold them. */
  readonly #remembered = new Map<string, Option<Item>>();
  readonly #values = computed(
    () => new Map(toValues(this.#host.value).map((value) => [keyOf(value), value])),
  );
  readonly #keys = computed(() => [...this.#values.value.keys()]);
  readonly #own = computed(() => new Map(this.#suggestions.own.map((option) => [option.key, option])));
  readonly #formData = computed(() => {
    const data = new FormData();
    if (this.#host.name) for (const key of this.keys) data.append(this.#host.name, key);
    return data;
  });
  readonly #json = computed(() =>
    JSON.stringify([...this.#values.value].map(([key, value]) => (typeof value === 'bigint' ? key : value))),
  );

  constructor(host: { value: unknown; name: string }, suggestions: Suggestions<Item>) {
    this.#host = host;
    this.#suggestions = suggestions;
    markRaw(this);
  }

  /** In the order in which they were chosen, each once. */
  get keys(): string[] {
    return this.#keys.value;
  }

  get formData(): FormData {
    return this.#formData.value;
  }

  get json(): string {
    return this.#json.value;
  }

  has(key: string): boolean {
    return this.#values.value.has(key);
  }

  optionFor(key: string): Option<Item> | undefined {
    return this.#own.value.get(key) ?? this.#remembered.get(key);
  }

  /** A value whose item has yet to arrive stands for itself. */
  labelFor(key: string): string {
    return this.optionFor(key)?.label ?? key;
  }

  /** The value with one more option. */
  with(option: Option<Item>): unknown[] {
    this.#remembered.set(option.key, option);
    return [...this.without(option.key), option.value];
  }

  /** The value less one key. Text from the attribute becomes its item's value, so that all have one type. */
  without(dropped: string): unknown[] {
    return [...this.#values.value]
      .filter(([key]) => key !== dropped)
      .map(([key, value]) => this.optionFor(key)?.value ?? value);
  }
}
