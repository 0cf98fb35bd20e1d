import { foldText } from '../fold-text.js';

/** An item as the list sees it. */
export interface Option<Item = unknown> {
  item: Item;
  label: string;
  value: string | number;
  disabled: boolean;
  /** The label as it is compared. */
  folded: string;
}

/** A property name or dotted path, or a function of the item. */
export type Accessor<Item> = string | ((item: Item) => unknown);

function read<Item>(item: Item, accessor: Accessor<Item>, usualNames: string[]): unknown {
  if (typeof accessor === 'function') return accessor(item);
  if (typeof item !== 'object') return item;
  for (const path of accessor ? [accessor] : usualNames) {
    let value: unknown = item;
    for (const name of path.split('.')) value = (value as Record<string, unknown> | undefined)?.[name];
    if (value != null) return value;
  }
  return undefined;
}

export function foldQuery(text: string): string {
  return foldText(text).replace(/\s+/g, ' ').trim();
}

/** Undefined for an item with no label. */
export function toOption<Item>(
  item: Item,
  labelOf: Accessor<Item>,
  valueOf: Accessor<Item>,
): Option<Item> | undefined {
  const name = read(item, labelOf, ['label', 'name', 'title', 'text', 'value']);
  if (name == null) return undefined;
  const label = String(name);
  const value = read(item, valueOf, ['value', 'id']) ?? label;
  return {
    item,
    label,
    value: typeof value === 'number' ? value : String(value),
    disabled: (item as { disabled?: unknown }).disabled === true,
    folded: foldQuery(label),
  };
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
