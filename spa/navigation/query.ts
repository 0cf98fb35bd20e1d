import { placeOf, resolve, type Scope } from '../address/scope.js';

type QueryValue = string | number | bigint | boolean;

/** New values for keys of the query. `null` and `undefined` delete a key, and an array repeats it. */
export type QueryChanges = Readonly<Record<string, QueryValue | readonly QueryValue[] | null | undefined>>;

/** One call of `setQuery`: the values that each key is to have. */
export interface QueryEdit {
  readonly scope: Scope;
  readonly values: ReadonlyMap<string, readonly string[]>;
}

function textOf(owner: string, key: string, value: unknown): string {
  if (/string|number|bigint|boolean/.test(typeof value) && !Number.isNaN(value)) return String(value);
  const kind = Number.isNaN(value) || value == null ? String(value) : `of the type ${typeof value}`;
  throw new TypeError(
    `${owner}: setQuery cannot write "${key}", whose value is ${kind}. Give text, a number or a boolean.`,
  );
}

/** Reads `changes` at once, as the caller may go on to change them. Throws for what has no form in a query. */
export function queryEdit(owner: string, scope: Scope, changes: QueryChanges): QueryEdit {
  if (Object.prototype.toString.call(changes) !== '[object Object]') {
    throw new TypeError(`${owner}: setQuery takes a plain object, such as { page: 2, q: null }.`);
  }
  const values = new Map<string, string[]>();
  for (const [key, value] of Object.entries(changes)) {
    values.set(
      key,
      [value ?? []].flat().map((each) => textOf(owner, key, each)),
    );
  }
  return { scope, values };
}

/** `url` with the last value that `edits` give each key. Applying them again changes nothing. */
export function applyEdits(url: URL, edits: readonly QueryEdit[]): URL {
  for (const mode of ['history', 'hash'] as const) {
    const own = edits.filter(({ scope }) => scope.mode === mode);
    if (own.length) url = withValues(url, own[0].scope, new Map(own.flatMap(({ values }) => [...values])));
  }
  return url;
}

function withValues(url: URL, scope: Scope, values: QueryEdit['values']): URL {
  const { search, hash } = placeOf(scope, url) ?? url;
  const query = new URLSearchParams(search);
  const before = String(query);
  for (const [key, texts] of values) {
    // Writing the same values again could reorder the query.
    if (JSON.stringify(query.getAll(key)) === JSON.stringify(texts)) continue;
    if (texts.length) query.set(key, texts[0]);
    else query.delete(key);
    for (const text of texts.slice(1)) query.append(key, text);
  }
  if (String(query) === before) return url;
  if (scope.mode === 'hash') return resolve(scope, `?${query}${hash}`, url)!;
  return Object.assign(new URL(url), { search: String(query) });
}
