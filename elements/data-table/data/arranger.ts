import { matchingIndexes, type Condition } from './filtering.js';
import { sameList, type Identify } from './items.js';
import { Readings, type ReadAll } from './readings.js';
import { sortedIndexes, type SortRule } from './sorting.js';
import { Work, isSmall, type Steps } from './work.js';

/** Which rows a table is to show, and in what order. */
export interface Query {
  items: readonly unknown[];
  /** The app's array, of which `items` is a copy. */
  source: unknown;
  rules: SortRule[];
  conditions: Condition[];
  locale: string | undefined;
  /** Differs whenever the user would call it another sort or filter. */
  name: string;
}

/** The answer to a query. */
export interface Arrangement {
  items: readonly unknown[];
  /** The indexes of the items to show. Without it, all are shown as they are. */
  order?: readonly number[];
  name: string;
  /** An answer for earlier items, less those that have gone. It stands in until the right one is ready. */
  isStandIn?: boolean;
}

/** The last sort, which a new filter does not have to repeat. */
interface SortMemory {
  inputs?: unknown[];
  order?: number[];
}

/** Works out a query's order of indexes. */
export function* arrange(
  { items, rules, conditions, locale }: Query,
  readAll: ReadAll,
  memory: SortMemory = {},
): Steps<number[] | undefined> {
  const values: (readonly unknown[])[] = [];
  for (const { read } of rules) values.push(yield* readAll(read));
  const inputs = [locale, ...rules.flatMap(Object.values), ...values];
  if (!sameList(inputs, memory.inputs ?? [])) {
    memory.order = rules.length ? yield* sortedIndexes(rules, values, locale, memory.order) : undefined;
    memory.inputs = inputs;
  }
  if (!conditions.length) return memory.order;
  return yield* matchingIndexes(conditions, memory.order, items.length, readAll, locale);
}

/** The items of an arrangement, in order. */
export function arrangedItems({ items, order }: Arrangement): readonly unknown[] {
  return order?.map((index) => items[index]) ?? items;
}

/** All of a query but its items, as a list to compare. */
function termsOf({ rules, conditions, locale, name }: Query): unknown[] {
  return [name, locale, ...rules.flatMap(Object.values), ...conditions.flatMap(({ readers }) => readers)];
}

/** Keeps a query answered while its items change. A long list is answered in later tasks. */
export class Arranger {
  readonly #work: Work;
  readonly #readings: Readings;
  #memory: SortMemory = {};
  #started: { terms: unknown[]; items: readonly unknown[]; revision: number } | undefined;
  #answer: Arrangement = { items: [], name: '' };

  /**
   * @param onValueChange A value that the answer depends on has changed: ask again with a higher revision.
   * @param onAnswer A late answer is ready.
   */
  constructor(
    onValueChange: () => void,
    private readonly onAnswer: () => void,
  ) {
    this.#readings = new Readings(onValueChange);
    this.#work = new Work(onAnswer);
  }

  get pending(): Promise<void> | undefined {
    return this.#work.pending;
  }

  /** The best answer that there is so far. It is always about the query's items. */
  answer(query: Query, revision: number, identify: Identify): Arrangement {
    const { items, source, rules, conditions } = query;
    const readers = [...rules.map(({ read }) => read), ...conditions.flatMap(({ readers }) => readers)];
    const terms = termsOf(query);
    const started = this.#started;
    const isOutdated = started?.items !== items || started.revision !== revision;
    // New data waits for the running job, which a steady stream of it would otherwise never let end.
    if (!sameList(terms, started?.terms ?? []) || (isOutdated && !this.pending)) {
      this.#started = { terms, items, revision };
      const atOnce = isSmall(items.length, readers.length);
      this.#readings.keep(readers, source);
      this.#work.run(this.#arrange(query, atOnce), atOnce);
    }
    if (this.#answer.items !== items) this.#answer = carryOver(this.#answer, items, identify);
    return this.#answer;
  }

  /** Lets go of the items. The next `answer` follows them again. */
  stop(): void {
    this.#work.cancel();
    this.#readings.keep([]);
    this.#started = undefined;
    this.#memory = {};
  }

  /** A long list is shown as soon as its order is known. Following its values, which takes longer, comes after. */
  *#arrange(query: Query, atOnce: boolean): Steps {
    if (!atOnce) {
      yield* this.#answerFrom(query, this.#readings.of(query.items, true));
      if (this.#readings.isFollowing) return;
      queueMicrotask(this.onAnswer);
      yield* this.#readings.follow(query.items);
    }
    yield* this.#answerFrom(query, this.#readings.of(query.items));
  }

  *#answerFrom(query: Query, readAll: ReadAll): Steps {
    let order: number[] | undefined;
    try {
      order = yield* arrange(query, readAll, this.#memory);
    } finally {
      // Even if the app's `compare` threw, the table must not wait for ever.
      this.#answer = { items: query.items, order, name: query.name };
    }
  }
}

/** A row's `index` must be right at every moment, or a handler would act on another item. */
function carryOver(old: Arrangement, items: readonly unknown[], identify: Identify): Arrangement {
  let indexes: Map<unknown, number> | undefined;
  const find = (item: unknown): number | undefined => {
    if (!indexes) {
      indexes = new Map();
      for (let index = 0; index < items.length; index++) indexes.set(identify(items[index]), index);
    }
    return indexes.get(identify(item));
  };
  const order: number[] = [];
  for (const oldIndex of old.order ?? old.items.keys()) {
    const item = old.items[oldIndex];
    const index = item === items[oldIndex] ? oldIndex : find(item);
    if (index !== undefined) order.push(index);
  }
  return { items, order, name: old.name, isStandIn: true };
}
