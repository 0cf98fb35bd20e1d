import { GolymerElement, define } from '../../core/index.js';
import { columnsChanged } from './columns/column-list.js';
import { checkKeyword } from '../shared/keywords.js';

/**
 * One column of an `<md-data-table>`. It shows a `field` of each item, or stamps its `<template>` child, whose
 * bindings reach `item`, `index` (the item's place in `items`) and the element whose template holds the table.
 * A `<template header>` replaces the heading's text. A `<template footer>` goes under the rows, and also sees
 * `filteredItems`.
 */
export class MdDataColumn extends GolymerElement {
  static is = 'md-data-column';

  static properties = { format: { attribute: false }, compare: { attribute: false } };

  /** The property to show and to sort by, or a path such as `address.city`. */
  field = '';
  /** The heading. By default it is made from the field: `firstName` gives "First name". */
  label = '';
  /** Keeps the heading for screen readers only, as for a column of buttons. */
  hideLabel = false;
  /** Lets the user sort by this column's field. */
  sortable = false;
  /** Puts a filter in the heading. */
  filterable = false;
  /** The kind of filter, where the one that suits the values is not wanted or there are no values yet. */
  filterType: '' | 'auto' | 'text' | 'choices' | 'range' | 'dates' = '';
  /** The values that a filter of choices offers. By default, those of the items. */
  filterChoices: readonly (string | number | boolean | null)[] = [];
  /** Keeps the column at one side while the table scrolls sideways. */
  pinned: '' | 'none' | 'start' | 'end' = '';
  /** Lets the user change the width. */
  resizable = false;
  /** Lets the user move the column. */
  reorderable = false;
  /** What to show under the column, worked out over the filtered rows of all pages. */
  total: '' | 'none' | 'sum' | 'average' | 'min' | 'max' | 'count' = '';
  /** Aligns the column to the end, and reads text such as `"$1,200.00"` as numbers. */
  numeric = false;
  /** Where the content sits, if not by `numeric`. */
  align: '' | 'start' | 'center' | 'end' = '';
  /** A CSS width; a bare number is pixels. By default the column fits its content. */
  width = '';
  /** Leaves the column out, unless the user picks it in the column chooser. */
  hidden = false;
  /** Renames the template's `item` variable. The attribute `as` does the same. */
  itemAs = '';
  /** Renames the template's `index` variable. */
  indexAs = '';
  // Declared as methods so that an app may give functions of its own value and item types.
  /** Turns a value into the text of its cell. It is not called for empty values. With no field, it gets the item. */
  format: { method(value: unknown, item: unknown): unknown }['method'] | undefined = undefined;
  /** Orders two values, as for `Array.prototype.sort`. It is not called for empty values, which stay last. */
  compare: { method(a: unknown, b: unknown): number }['method'] | undefined = undefined;

  #table: Element | null = null;
  #children: MutationObserver | undefined;

  /** The variables of each kind of `<template>` child, for `golymer check`. */
  declare static templateTypes: {
    default<Item>(column: object, table: { items?: Iterable<Item> | null }): { item: Item; index: number };
    header(): object;
    footer<Item>(column: object, table: { items?: Iterable<Item> | null }): { filteredItems: Item[] };
  };

  /** @internal */
  static templateVariables(element: Element, template?: Element): string[] {
    if (template?.hasAttribute('header')) return [];
    if (template?.hasAttribute('footer')) return ['filteredItems'];
    const { itemAs, indexAs } = element as Partial<MdDataColumn>;
    return [
      itemAs || element.getAttribute('item-as') || element.getAttribute('as') || 'item',
      indexAs || element.getAttribute('index-as') || 'index',
    ];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#table = this.parentElement;
    // The parser and some frameworks add the template after the column.
    this.#children ??= new MutationObserver(() => columnsChanged(this.#table));
    this.#children.observe(this, { childList: true, characterData: true, subtree: true });
    columnsChanged(this.#table);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#children?.disconnect();
    columnsChanged(this.#table);
    this.#table = null;
  }

  protected observerFilterType(): void {
    checkKeyword(this, 'filter-type', this.filterType, ['auto', 'text', 'choices', 'range', 'dates']);
  }

  protected observerPinned(): void {
    checkKeyword(this, 'pinned', this.pinned, ['none', 'start', 'end']);
  }

  protected observerTotal(): void {
    checkKeyword(this, 'total', this.total, ['none', 'sum', 'average', 'min', 'max', 'count']);
  }

  protected observerAlign(): void {
    checkKeyword(this, 'align', this.align, ['start', 'center', 'end']);
  }
}
define(MdDataColumn);

declare global {
  interface HTMLElementTagNameMap {
    'md-data-column': MdDataColumn;
  }
}
