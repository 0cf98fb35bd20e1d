import { foldText } from '../fold-text.js';

export type OptionValue = string | number | boolean | bigint | null;

/** An item as the list sees it. */
export interface Option<Item = unknown> {
  item: Item;
  label: string;
  value: OptionValue;
  /** The value as a form submits it, and as it is compared: `2` matches `"2"`, and `null` matches `""`. */
  key: string;
  disabled: boolean;
  /** The label as it is compared. */
  folded: string;
}

/** A property name or dotted path, or a function of the item. */
export type Accessor<Item> = string | ((item: Item) => unknown);

function atPath(item: unknown, path: string): unknown {
  if (!path.includes('.')) return (item as Record<string, unknown>)[path];
  let value = item;
  for (const name of path.split('.')) value = (value as Record<string, unknown> | undefined)?.[name];
  return value;
}

function read<Item>(item: Item, accessor: Accessor<Item>, usualNames: string[]): unknown {
  if (typeof accessor === 'function') return accessor(item);
  if (typeof item !== 'object') return item;
  if (accessor) return atPath(item, accessor);
  for (const name of usualNames) {
    const value = atPath(item, name);
    if (value != null) return value;
  }
  return undefined;
}

export function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

export function keyOf(value: unknown): string {
  return String(value ?? '');
}

/** Undefined for an item with none. */
export function labelOf<Item>(item: Item, accessor: Accessor<Item>): string | undefined {
  const label = read(item, accessor, ['label', 'name', 'title', 'text', 'value']);
  return label == null ? undefined : String(label);
}

/** Undefined for an item with none, whose label then stands for it. */
export function valueOf<Item>(item: Item, accessor: Accessor<Item>): OptionValue | undefined {
  const value = read(item, accessor, ['value', 'id']);
  if (value === undefined)
    return !accessor && (item as { value?: unknown }).value === null ? null : undefined;
  return value === Object(value) || typeof value === 'symbol' ? String(value) : (value as OptionValue);
}

export function foldQuery(text: string): string {
  return foldText(text).replace(/\s+/g, ' ').trim();
}

/** Undefined for an item with no label. */
export function toOption<Item>(
  item: Item,
  itemLabel: Accessor<Item>,
  itemValue: Accessor<Item>,
): Option<Item> | undefined {
  const label = labelOf(item, itemLabel);
  if (label === undefined) return undefined;
  const own = valueOf(item, itemValue);
  const value = own === undefined ? label : own;
  const disabled = (item as { disabled?: unknown }).disabled === true;
  // Frozen, so that no proxy is made of it.
  return Object.freeze({ item, label, value, key: keyOf(value), disabled, folded: foldQuery(label) });
}

/** The options with this label. An exact spelling beats a loose one. */
export function optionsNamed<Item>(options: Option<Item>[], text: string): Option<Item>[] {
  const folded = foldQuery(text);
  const loose = options.filter((option) => option.folded === folded && !option.disabled);
  const exact = loose.filter(({ label }) => label === text.trim());
  return exact.length ? exact : loose;
}

/** The options with every word of the query: first those that start with it, then those with a word that does. */
export function filterOptions<Item>(options: Option<Item>[], query: string): Option<Item>[] {
  const folded = foldQuery(query);
  if (!folded) return options;
  const words = folded.split(' ');
  const ranks: Option<Item>[][] = [[], [], [], []];
  for (const option of options) {
    const label = option.folded;
    if (!words.every((word) => label.includes(word))) continue;
    if (label.startsWith(folded)) ranks[label === folded ? 0 : 1].push(option);
    else ranks[label.includes(` ${words[0]}`) || label.startsWith(words[0]) ? 2 : 3].push(option);
  }
  return ranks.flat();
}

/** The label cut into what comes before the match, the match, and the rest. */
export function splitAtMatch(label: string, query: string): [string, string, string] {
  // Folding changes lengths, so each folded letter remembers where its source lies.
  const spans: [number, number][] = [];
  let folded = '';
  for (const { 0: letter, index } of label.matchAll(/\P{M}\p{M}*/gu)) {
    folded += foldText(letter);
    while (spans.length < folded.length) spans.push([index, index + letter.length]);
  }
  const whole = foldQuery(query);
  const sought = folded.includes(whole) ? whole : whole.split(' ')[0];
  const atWord = ` ${folded}`.indexOf(` ${sought}`);
  const at = atWord < 0 ? folded.indexOf(sought) : atWord;
  if (!sought || at < 0) return [label, '', ''];
  const [start, end] = [spans[at][0], spans[at + sought.length - 1][1]];
  return [label.slice(0, start), label.slice(start, end), label.slice(end)];
}
