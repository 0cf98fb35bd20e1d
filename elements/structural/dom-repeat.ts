import { Stamper, batch, define, toRaw, type FollowOptions, type View } from '../../core/index.js';
import { isCopy } from '../../core/support/copies.js';
import { editedRow, keepFocus } from './keep-focus.js';
import { findUnmoved, matchKeys } from './reconcile.js';
import { StampingElement } from './stamping-element.js';

interface ListState {
  /** Raw items. Undefined when they cannot be read, and the rows stay as they are. */
  items?: unknown[];
  /** What rows are made from: delegate, item name and index name. */
  recipe: string[];
  key: string;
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
    return [...(Array.isArray(items) ? toRaw(items) : items)].map(toRaw);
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
      const index = row.get(names[1]) as number;
      if (this.views[index] !== row) return;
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

  #keysOf(items: unknown[], key: string): unknown[] {
    if (!key) return items;
    let keys = items;
    for (const name of key.split('.'))
      keys = keys.map((value) => (value as Record<string, unknown> | null)?.[name]);
    return keys.map((value, index) => value ?? items[index]);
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
    const keys = this.#keysOf(items, key);
    if (key && new Set(keys).size < keys.length) {
      const seen = new Set();
      const repeated = keys.find((value) => seen.size === seen.add(value).size);
      this.report(`duplicate key "${String(repeated)}" for key="${key}". Make it unique, or leave key out.`);
    }
    // The old keys are read afresh, so a row stays with an item whose key has changed.
    const origins = matchKeys(this.#keysOf(oldItems, key), keys);
    this.#shown = items;

    const dropped: (View | undefined)[] = [...oldRows];
    const rows = origins.map((origin) => {
      if (origin < 0) return;
      dropped[origin] = undefined;
      return oldRows[origin];
    });
    for (const row of dropped) if (row) this.removeView(row);
    batch(() =>
      origins.forEach((origin, index) => {
        if (origin < 0) return;
        if (oldItems[origin] !== items[index]) rows[index]!.set(recipe[1], items[index]);
        if (origin !== index) rows[index]!.set(recipe[2], index);
      }),
    );

    // A row that some script took out is put back, and cannot show others their place.
    const { container } = this;
    const unmoved = findUnmoved(origins, editedRow(rows, container)).filter(
      (index) => rows[index]!.first.parentNode === container,
    );
    let restoreFocus: (() => void) | undefined;
    const end = this.parentNode && this;
    let next = unmoved.pop() ?? -1;
    for (let index = 0; index < rows.length; index++) {
      if (index === next) next = unmoved.pop() ?? -1;
      else {
        if (rows[index]) restoreFocus ??= keepFocus();
        (rows[index] ??= this.#stamper!.stamp(items[index], index)).place(
          container,
          next < 0 ? end : rows[next]!.first,
        );
      }
    }
    restoreFocus?.();
    return rows as View[];
  }
}
define(DomRepeat);

declare global {
  interface HTMLElementTagNameMap {
    'dom-repeat': DomRepeat;
  }
}
