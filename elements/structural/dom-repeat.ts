import { Stamper, batch, define, toRaw, type FollowOptions, type View } from '../../core/index.js';
import { isCopy } from '../../core/support/copies.js';
import { editedRow, keepFocus } from './keep-focus.js';
import { findMisplaced } from './moves.js';
import { matchItems, rearrange, type Match } from './reconcile.js';
import { StampingElement } from './stamping-element.js';

interface ListState {
  /** A copy of the items. Undefined when they cannot be read, and the rows stay as they are. */
  items?: unknown[];
  /** What rows are made from: delegate, item name and index name. */
  recipe: string[];
  key: string;
}

/** Gives the function that reads an item's key. An item that lacks it is its own key. */
function keyReader(key: string): (item: unknown) => unknown {
  const path = key ? key.split('.') : [];
  return (item) => {
    let value = item;
    for (const name of path) value = (value as Record<string, unknown> | null)?.[name];
    return value ?? item;
  };
}

/** The indexes of the rows that some script took out. They are put back, and cannot show others their place. */
function findStrays(rows: (View | undefined)[], container: Node): Set<number> {
  const strays = new Set<number>();
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    if (row && row.first.parentNode !== container) strays.add(index);
  }
  return strays;
}

const UNREFLECTED = { reflect: false };

/**
 * Stamps its `<template>`, or a `delegate` element, once for each item. The rows stand before it, as its siblings.
 */
export class DomRepeat<Item = unknown> extends StampingElement<ListState> {
  static is = 'dom-repeat';
  static properties = {
    delegate: UNREFLECTED,
    itemAs: UNREFLECTED,
    as: UNREFLECTED,
    indexAs: UNREFLECTED,
    key: UNREFLECTED,
  };

  static templateVariables(element: Element): string[] {
    return [
      element.getAttribute('as') || element.getAttribute('item-as') || 'item',
      element.getAttribute('index-as') || 'index',
    ];
  }

  /** Any iterable. Null and undefined are empty. */
  items: Iterable<Item> | null | undefined = [];
  /** A tag to stamp in place of a template. It gets the item and its index as properties. */
  delegate = '';
  /** The name of the item variable. */
  itemAs = 'item';
  /** Short for `item-as`. */
  as = '';
  /** The name of the index variable. */
  indexAs = 'index';
  /** The property, or dotted path, that identifies an item. Without it the item itself does. */
  key = '';

  #stamper?: Stamper;
  #recipe = '';
  /** The raw item of each row. */
  #shown: unknown[] = [];
  /** An iterator can be read only once. */
  #drained?: unknown;

  /** Applies changes now, rather than in a microtask. It also finds those made to a raw array. */
  flush(): void {
    this.renderNow();
  }

  /** Applies changes now. The position and count are found without help. */
  itemsInserted(row?: number, count?: number): void;
  itemsInserted(): void {
    this.flush();
  }

  /** Applies changes now. The position and count are found without help. */
  itemsRemoved(row?: number, count?: number): void;
  itemsRemoved(): void {
    this.flush();
  }

  protected get followOptions(): FollowOptions {
    return { deferred: true, source: 'items' };
  }

  protected override get isReady(): boolean {
    return !!this.delegate || super.isReady;
  }

  protected read(): ListState {
    const recipe = [this.delegate, this.as || this.itemAs || 'item', this.indexAs || 'index'];
    // A map's entries are new arrays each time, so its keys identify them.
    return { items: this.#readItems(), recipe, key: this.key || (this.items instanceof Map ? '0' : '') };
  }

  #readItems(): unknown[] | undefined {
    const items = this.items ?? [];
    if (items === this.#drained) return this.#shown;
    // Reading the iterator follows all of a reactive array, so its items can then be read raw, which is faster.
    if (typeof items[Symbol.iterator] !== 'function') {
      this.report(
        `items "${typeof items === 'object' ? Object.prototype.toString.call(items) : String(items)}" is not iterable. Give an array, another iterable or null.`,
      );
      return;
    }
    this.#drained = 'next' in Object(items) && items;
    return [...(Array.isArray(items) ? toRaw(items) : items)];
  }

  #createStamper([delegate, ...names]: string[]): Stamper | void {
    const properties = names.map((name) => ` .${name}="[[${name}]]"`).join('');
    const template = delegate ? `<${delegate}${properties}></${delegate}>` : this.findTemplate();
    if (!template) return this.report('has no template. Give it a <template> child or a delegate.');
    if (delegate && !/^[a-z][\w.-]*( [\w$]+){2}$/.test([delegate, ...names].join(' '))) {
      return this.report(
        `cannot make delegate "${delegate}" with "${names}". Give a tag and two property names.`,
      );
    }
    return new Stamper(this, template, names, (row, name, value) => {
      const { items } = this;
      if (name !== names[0] || !Array.isArray(items)) throw new Error(`"${name}" is not an item of an array`);
      this.flush();
      const index = this.views.indexOf(row);
      if (index < 0) return;
      if (isCopy(toRaw(items)))
        this.report(`an edit of "${name}" is lost in a copy of the list. Bind items to the array itself.`);
      // The row goes on with its new item, and so keeps the focus.
      this.#shown[index] = toRaw(value);
      batch(() => {
        row.set(name, value);
        items[index] = value;
      });
    });
  }

  #reportDuplicate(keys: unknown[], key: string): void {
    // Ids mostly ascend, which is quicker to see than to make a set.
    const ascends = (value: unknown, index: number): boolean =>
      typeof value === 'number' && (!index || value > (keys[index - 1] as number));
    if (keys.every(ascends) || new Set(keys).size === keys.length) return;
    const seen = new Set();
    const repeated = keys.find((value) => seen.size === seen.add(value).size);
    this.report(`duplicate key "${String(repeated)}" for key="${key}". Make it unique, or leave key out.`);
  }

  protected render({ items, recipe, key }: ListState, oldRows: View[]): View[] {
    if (!items) return oldRows;
    if (this.#recipe !== `${recipe}`) {
      const stamper = this.#createStamper(recipe);
      if (!stamper) return oldRows;
      this.#stamper = stamper;
      this.#recipe = `${recipe}`;
      this.showOnly(oldRows, null);
    }
    const oldItems = oldRows.length ? this.#shown : [];
    const keyOf = keyReader(key);
    const match = matchItems(oldItems, items, keyOf);
    const { unsettled, origins, dropped } = match;
    const hasNewItems = origins.some((origin, at) => origin < 0 || oldItems[origin] !== items[unsettled[at]]);
    if (key && hasNewItems) this.#reportDuplicate(items.map(keyOf), key);
    this.#shown = items;

    const rows = rearrange(oldRows, match);
    if (dropped.length === oldRows.length) this.removeViews(oldRows);
    else for (const origin of dropped) this.removeView(oldRows[origin]);
    if (oldRows.length) batch(() => this.#setVariables(rows, match, recipe));
    this.#place(rows, match, items);
    return rows as View[];
  }

  /** Gives the rows that go on their new items and indexes. */
  #setVariables(
    rows: (View | undefined)[],
    { unsettled, end, growth }: Match,
    [, itemName, indexName]: string[],
  ): void {
    for (const index of unsettled) rows[index]?.set(itemName, this.#shown[index]);
    if (!this.#stamper!.reads(indexName)) return;
    for (const index of unsettled) rows[index]?.set(indexName, index);
    if (growth) for (let index = end; index < rows.length; index++) rows[index]!.set(indexName, index);
  }

  /** Stamps the rows that are missing, and puts all in order. */
  #place(rows: (View | undefined)[], match: Match, items: unknown[]): void {
    const { container } = this;
    const end = this.parentNode && this;
    const strays = findStrays(rows, container);
    const mayMove = match.origins.some((origin) => origin >= 0);
    const fixed = mayMove ? editedRow(rows, container) : -1;
    const misplaced =
      mayMove || strays.size ? findMisplaced(match, rows.length, fixed, strays) : match.unsettled;
    const missing = misplaced.filter((index) => !rows[index]);
    const newRows = this.#stamper!.stampAll(missing.map((index) => [items[index], index]));
    let restoreFocus: (() => void) | undefined;
    let next = 0;
    misplaced.forEach((index, position) => {
      // The next row that stays is the one after this run of misplaced ones.
      if (next <= index) for (next = index + 1; misplaced[position + next - index] === next;) next++;
      if (rows[index]) restoreFocus ??= keepFocus();
      (rows[index] ??= newRows.next().value!).place(container, rows[next]?.first ?? end);
    });
    restoreFocus?.();
  }
}
define(DomRepeat);

declare global {
  interface HTMLElementTagNameMap {
    'dom-repeat': DomRepeat;
  }
}
