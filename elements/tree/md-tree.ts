import { computed, define, follow, toRaw, watch, type Computed } from '../../core/index.js';
import { closest, focusedElement, matches } from '../../core/support/dom.js';
import { AriaDelegate } from '../shared/aria-delegate.js';
import { isList, labelOf, valueOf } from '../shared/choices/options.js';
import { checkMessages, fillIn, reportMistake } from '../shared/messages.js';
import type { DomRepeat } from '../structural/dom-repeat.js';
import { Children, presentItems, type TreeSource } from './children.js';
import { ItemSet } from './item-set.js';
import { ItemViews } from './item-views.js';
import { TypeAhead, destinationOf, logicalKey } from './keys.js';
import { RowWindow, type Line } from './row-window.js';
import { createPlace, findHeir, listRows, type Place, type Row } from './rows.js';
import { styles, template } from './view.js';

export type { TreeSource };

/** Every text of `md-tree`. `failed` may use `{label}`. */
export interface TreeMessages {
  loading: string;
  failed: string;
  retry: string;
}

const messages: TreeMessages = { loading: 'Loading…', failed: 'Failed to load {label}', retry: 'Retry' };

/** What an item template may hold that takes a click for itself. */
const controls = 'a[href], button, input, select, textarea, label, [tabindex], [contenteditable]';

/**
 * Nested items that the user opens, closes and selects. A `<template>` child draws each `item`.
 *
 * @attr as - The name of the template's variable, in place of `item`.
 * @fires {Event} change - The user changed `selected`.
 * @fires {CustomEvent<{ item: Item }>} item-selected - The user selected an item, or chose the selected one again.
 * @fires {CustomEvent<{ error: unknown, item: Item }>} source-error - The children of `item` failed to load.
 * @csspart tree - The list of rows.
 * @csspart item - The row of an item. It is also `selected`, when it is so.
 * @csspart toggle - The arrow of a row.
 * @csspart message - The row that stands for children that are loading, or have failed to.
 * @csspart retry - The word in that row that offers another try.
 * @cssprop [--md-tree-row-height=48px] - The least height of a row.
 * @cssprop --md-tree-row-shape - Its corner radius.
 * @cssprop [--md-tree-indent=24px] - The indent of each level.
 * @cssprop --md-tree-selected-color - The background of a selected row.
 * @cssprop --md-tree-selected-text-color - Its text.
 */
export class MdTree<Item = unknown, Selected = unknown, Expanded = unknown> extends AriaDelegate<
  Record<'tree' | 'above' | 'below', HTMLElement> & { repeat: DomRepeat }
> {
  static is = 'md-tree';
  static template = template;
  static styles = styles;
  static properties = { selected: { reflect: false }, source: { attribute: false } };

  /** The variables of the item template, for the checker. */
  declare static templateTypes: {
    default<Item>(tree: { items?: Iterable<Item> | null }): { item: Item };
  };

  static templateVariables(element: Element): string[] {
    return [element.getAttribute('as') || 'item'];
  }

  /** The top items. One's `children` is an array, a function that loads them, or `true` to have `source` do that. */
  items: Iterable<Item> | null = [];
  /** Loads the children of an item whose `children` is `true`, when it is first opened. */
  source: TreeSource<Item> | null = null;
  /** The selected item, or with `multiple` an array of them. With `item-value`, values stand for the items. */
  selected: Selected | null = null;
  /** The open items, or with `item-value` their values. */
  expanded: Expanded[] | null = [];
  /** Lets the user select any number of items. */
  multiple = false;
  /** An item's label: a property, a dotted path or a function. By default `label`, `name`, `title` or `text`. */
  itemLabel: string | ((item: Item) => unknown) = '';
  /** What identifies an item, named in the same way. With it, the tree's state carries over to fresh items. */
  itemValue: string | ((item: Item) => unknown) = '';
  /** The accessible name of the tree. It is not shown. */
  label = '';
  /** Replacements for any of the English texts, by name. */
  messages: Partial<TreeMessages> = {};

  /** The row that last had the focus. */
  protected _active: { place: Place; index: number } | null = null;
  protected _template: HTMLTemplateElement | null = null;
  protected readonly _window: RowWindow<Item> = new RowWindow(
    () => this.#rows.value,
    () => this._activeIndex,
  );

  readonly #root = createPlace();
  readonly #children: Children<Item> = new Children<Item>(this);
  readonly #views = new ItemViews<Item>(this);
  readonly #typeAhead = new TypeAhead();
  readonly #templateObserver = new MutationObserver(() => this.#findTemplate());
  readonly #selected = computed(() => new ItemSet<Item>(this.selected, this));
  readonly #expanded = computed(() => new ItemSet<Item>(this.expanded, this));
  readonly #rows: Computed<Row<Item>[]> = computed(() =>
    listRows(this.#root, {
      topItems: () => (isList(this.items) ? presentItems(this.items) : []),
      childrenOf: (item) => this.#children.of(item),
      isParent: (item) => this.#children.isParent(item),
      isExpanded: (item) => this.#expanded.value.has(item),
      identify: (item) => (this.itemValue ? valueOf(item, this.itemValue) : undefined) ?? toRaw(item),
    }),
  );
  readonly #activeIndex = computed(() => {
    const rows = this.#rows.value;
    if (this._active) return findHeir(rows, this._active.place, this._active.index);
    const selected = this.#selected.value.size ? rows.findIndex((row) => this._isSelected(row)) : -1;
    return selected < 0 && rows.length ? 0 : selected;
  });

  #renderViews?: () => void;
  #stopWatching: (() => void)[] = [];
  #hasReportedLabel = false;

  /** Focuses the row that last had the focus, or else the selected or the first one. */
  focus(): void {
    if (this.$.tree) this.#moveTo(this._activeIndex);
  }

  /** Drops the loaded children of an item, or of all. Those that show are loaded again. */
  reload(item?: Item): void {
    this.#children.forget(item);
  }

  connectedCallback(): void {
    super.connectedCallback();
    // In a page that is still being parsed, the template comes after this call.
    this.#templateObserver.observe(this, { childList: true });
    this.#findTemplate();
    this.#renderViews ??= follow(
      this,
      () => ({ template: this._template, lines: this._window.layout.lines }),
      ({ template, lines }) => this.#views.render(template, MdTree.templateVariables(this)[0], lines),
      { deferred: true, source: 'items' },
    );
    this._window.start(this.$);
    for (const stop of this.#stopWatching) stop();
    this.#stopWatching = [
      watch(
        () => this.#rows.value,
        (rows) => this.#onRowsChanged(rows),
        { immediate: true },
      ),
      watch(
        () => this._window.layout,
        () => this._window.review(),
      ),
    ];
  }

  disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#templateObserver.disconnect();
    for (const stop of this.#stopWatching) stop();
    this._window.stop();
    this.#children.stop();
  }

  protected get _activeIndex(): number {
    return this.#activeIndex.value;
  }

  protected get _news(): string {
    const failure = this.#rows.value.find(({ absence }) => absence === 'failed');
    return failure ? this._textOf(failure) : '';
  }

  protected observerItems(): void {
    if (this.items != null && !isList(this.items)) {
      reportMistake(this, `items "${String(this.items)}" is not a list. Give an array of items.`);
    }
  }

  protected observerSource(before: unknown): void {
    if (before !== undefined) this.reload();
  }

  protected observerMessages(): void {
    checkMessages(this, this.messages, messages);
  }

  protected _message(name: keyof TreeMessages, values?: Record<string, string>): string {
    return fillIn(this.messages?.[name] || messages[name], values);
  }

  protected _textOf({ item, absence }: Row<Item>): string {
    const label = labelOf(item, this.itemLabel);
    if (label === undefined && !this.#hasReportedLabel && !this.querySelector('template')) {
      this.#hasReportedLabel = true;
      const name = String(this.itemLabel || 'label');
      reportMistake(this, `an item has no "${name}". Set item-label to the property that holds its text.`);
    }
    return absence ? this._message(absence, { label: label ?? '' }) : (label ?? '');
  }

  protected _isDisabled({ item, absence }: Row<Item>): boolean {
    return absence ? absence === 'loading' : (item as { disabled?: unknown }).disabled === true;
  }

  protected _isSelectable(row: Row<Item>): boolean {
    return !row.absence && !this._isDisabled(row);
  }

  protected _isSelected({ item, absence }: Row<Item>): boolean {
    return !absence && this.#selected.value.has(item);
  }

  protected _onFocus({ row, index }: Line<Item>): void {
    if (this._active?.place !== row.place) this._active = Object.freeze({ place: row.place, index });
  }

  protected _onClick({ row }: Line<Item>, event: Event): void {
    const path = event.composedPath() as Element[];
    const inside = path.slice(
      0,
      path.findIndex((node) => node.parentNode === this.$.tree),
    );
    const hits = (selector: string): boolean =>
      inside.some((node) => node instanceof Element && matches(node, selector));
    if (hits(controls)) return;
    if (row.isExpanded !== undefined && closest(event.target as Element, '.tree .toggle')) this.#toggle(row);
    else this.#activate(row);
  }

  protected _onKeydown(event: KeyboardEvent): void {
    // Keys in a control of the item template are that control's.
    if ((event.target as Element).parentNode !== this.$.tree || event.altKey) return;
    const rows = this.#rows.value;
    const index = this._activeIndex;
    const row = rows[index];
    const key = logicalKey(event);
    const destination = destinationOf(key, rows, index);

    if (event.ctrlKey || event.metaKey) {
      if (key.toLowerCase() !== 'a' || !this.multiple) return;
      this.#selectAll(rows);
    } else if (this.#typeAhead.takes(event)) {
      const labelAt = (index: number): string => (rows[index].absence ? '' : this._textOf(rows[index]));
      this.#moveTo(this.#typeAhead.find(event, index, rows.length, labelAt));
    } else if (key === (row.isExpanded ? 'ArrowOut' : 'ArrowIn') && row.isExpanded !== undefined) {
      this.#toggle(row);
    } else if (destination !== undefined) {
      this.#moveTo(destination);
      const passed = rows.slice(Math.min(index, destination), Math.max(index, destination) + 1);
      if (event.shiftKey && this.multiple) this.#selectAll(passed);
    } else if (key === 'Enter' || (key === ' ' && row.absence)) this.#activate(row);
    else if (key === ' ') this.#select(row);
    else if (key === '*') this.#expand(rows.filter(({ place }) => place.parent === row.place.parent));
    else return;
    event.preventDefault();
  }

  #findTemplate(): void {
    this._template = [...this.children].find((child) => child instanceof HTMLTemplateElement) ?? null;
  }

  #onRowsChanged(rows: Row<Item>[]): void {
    for (const { item, absence } of rows) if (absence === 'loading') void this.#children.load(item);
    // The row that has the focus may be about to go.
    const { activeElement } = this.getRootNode() as Document | ShadowRoot;
    if (!this.contains(activeElement)) return;
    void this.updateComplete.then(() => {
      if (focusedElement() === document.body) this.focus();
    });
  }

  #moveTo(index: number): void {
    const row = this.#rows.value[index];
    if (!row) return;
    this._active = Object.freeze({ place: row.place, index });
    this._window.include(index);
    this.$.repeat.flush();
    this.#renderViews!();
    const element = this.$.tree.querySelector<HTMLElement>('.row[tabindex="0"]')!;
    element.focus({ preventScroll: true });
    element.scrollIntoView({ block: 'nearest' });
  }

  #activate(row: Row<Item>): void {
    if (row.absence) return this.#children.forgetFailure(row.item);
    this.#select(row);
    if (row.isExpanded !== undefined && !this.multiple) this.#toggle(row);
  }

  #toggle(row: Row<Item>): void {
    if (row.isExpanded) this.expanded = this.#expanded.value.without(row.item) as Expanded[];
    else this.#expand([row]);
  }

  #expand(rows: Row<Item>[]): void {
    const items = rows.filter(({ isExpanded }) => isExpanded === false).map(({ item }) => item);
    for (const item of items) this.#children.forgetFailure(item);
    if (items.length) this.expanded = this.#expanded.value.with(items) as Expanded[];
  }

  #select(row: Row<Item>): void {
    if (!this._isSelectable(row)) return;
    const { item } = row;
    const selected = this.#selected.value;
    if (this.multiple) this.#commit(selected.has(item) ? selected.without(item) : selected.with([item]));
    else if (!selected.has(item)) this.#commit(selected.entryFor(item));
    if (this._isSelected(row)) this.emit('item-selected', { item });
  }

  #selectAll(rows: Row<Item>[]): void {
    const added = rows.filter((row) => this._isSelectable(row) && !this._isSelected(row));
    if (added.length) this.#commit(this.#selected.value.with(added.map(({ item }) => item)));
  }

  #commit(selected: unknown): void {
    const before = this.selected;
    this.selected = selected as Selected;
    // An observer may have refused it.
    if (this.selected !== before) this.dispatchEvent(new Event('change', { bubbles: true }));
  }
}
define(MdTree);

declare global {
  interface HTMLElementTagNameMap {
    'md-tree': MdTree;
  }
}
