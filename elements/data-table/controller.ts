import { follow, reactive, toRaw } from '../../core/index.js';
import { matches } from '../../core/support/dom.js';
import { detailsTemplate, watchTemplates } from './columns/column-list.js';
import { checkColumns, type Column } from './columns/columns.js';
import { TableCommands } from './commands.js';
import { Arranger, arrangedItems, type Arrangement, type Query } from './data/arranger.js';
import type { Rows } from './data/items.js';
import type { Feature } from './features/feature.js';
import type { TableModel } from './model.js';
import { OnDemand } from '../shared/on-demand.js';
import type { Table } from './table.js';
import { Grid } from './view/grid.js';
import { isTyping, listenToUser } from './view/input.js';
import { layoutFor } from './view/layout.js';
import type { RowLayout } from './view/row.js';

const features = new OnDemand('<md-data-table>: its tools', () => import('./features/index.js'));

/** What a drawing is handed. It reads more, all of which `#read` follows. */
interface Inputs {
  query: Query;
  revision: number;
  columns: Column[];
  details: HTMLTemplateElement | undefined;
  needsFeatures: boolean;
}

function hasFeature(column: Column): boolean {
  const { filterable, resizable, reorderable, pinned, total, footerTemplate, userWidth } = column;
  return !!(filterable || resizable || reorderable || pinned || total || footerTemplate || userWidth);
}

/** Draws a table from its fields, once per microtask. */
export class TableController {
  readonly #table: Table;
  readonly #model: TableModel;
  readonly #grid: Grid;
  readonly #arranger: Arranger;
  /** `values` grows when a value that the rows are sorted or filtered by has changed. */
  readonly #revisions = reactive({ values: 0 });
  #features: Feature[] | undefined;
  #loadingFeatures: Promise<void> | undefined;
  #layout: RowLayout | undefined;
  #arrangement: Arrangement = { items: [], name: '' };
  #kept: readonly unknown[] | undefined;
  /** The items that `selected` and `expanded` last followed. */
  #settledItems: readonly unknown[] = [];
  /** The page, order and filters last drawn. */
  #shown: string | undefined;
  #areRowsHeld = false;
  drawNow = (): void => {};

  constructor(table: Table, model: TableModel) {
    this.#table = table;
    this.#model = model;
    this.#grid = new Grid(table, (rows) => this.#features?.forEach((feature) => feature.drawRows?.(rows)));
    const redraw = (): void => this.drawNow();
    this.#arranger = new Arranger(() => this.#rearrange(), redraw);
    listenToUser(this.#grid, new TableCommands(table, model, this));
    watchTemplates(table);
    table.$.grid.addEventListener('focusout', () => this.#releaseRows());
    // The tab stop and the header's checkbox depend on which rows can be selected.
    new MutationObserver(redraw).observe(table.$.body, { subtree: true, attributeFilter: ['disabled'] });
    this.drawNow = follow(
      table,
      () => this.#read(),
      (inputs) => this.#draw(inputs),
      { deferred: true },
    );
  }

  /** Something that the table still waits for. */
  get pending(): Promise<void> | undefined {
    const parts = [this.#arranger, this.#grid.body, ...(this.#features ?? [])];
    return this.#loadingFeatures ?? parts.find(({ pending }) => pending)?.pending;
  }

  get rows(): Rows {
    return this.#grid.body.rows!;
  }

  get keptItems(): readonly unknown[] {
    const { items, order } = this.#arrangement;
    return (this.#kept ??= order?.length === items.length ? items : arrangedItems(this.#arrangement));
  }

  stop(): void {
    this.#arranger.stop();
    this.#grid.body.stop();
    this.#features?.forEach((feature) => feature.stop?.());
  }

  reveal(position: number): void {
    this.#grid.reveal(position);
  }

  #read(): Inputs {
    const table = this.#table;
    const { query, columns, selection, expanded } = this.#model;
    const details = detailsTemplate(table);
    void [table.loading, table._mode, table._texts, table.isSelectable, selection, expanded];
    void [table.page, table.pageSize, table.total];
    const needsFeatures = table.columnChooser || !!details || columns.some(hasFeature);
    return { query, revision: this.#revisions.values, columns, details, needsFeatures };
  }

  #draw({ query, revision, columns, details, needsFeatures }: Inputs): void {
    const table = this.#table;
    const model = this.#model;
    const grid = this.#grid;
    const { selection } = model;
    model.turnBackForFilter();
    if (needsFeatures) this.#startFeatures();
    const arrangement = this.#arrange(query, revision);
    const rows = this.#rowsOf(arrangement);
    const layout = (this.#layout = layoutFor(table, model, columns, details, this.#layout));
    // At the start, since frameworks treat what follows their last node as theirs.
    if (layout.contentMarker.parentNode !== table) table.prepend(layout.contentMarker);
    checkColumns(table);

    const shown = `${rows.offset} ${arrangement.name}`;
    const isElsewhere = !!this.#shown && shown !== this.#shown;
    this.#shown = shown;
    if (isElsewhere) grid.widths.hold();
    grid.show(
      layout,
      rows,
      (item) => selection.has(item),
      () => {
        grid.header.show(columns, layout);
        grid.header.showSort(model.sort.entries);
        grid.header.showSelection(
          selection.items.length ? selection.coverage(this.keptItems, model.canSelect) : 'none',
        );
        grid.widths.show(query.items, table.server);
        this.#features?.forEach((feature) => feature.draw?.({ layout, arrangement }));
      },
    );
    if (!table.isConnected) this.stop();
    if (isElsewhere) grid.body.scrollToTop();
    if (!table.loading) this.#settle(query.items);
  }

  #arrange(query: Query, revision: number): Arrangement {
    const arrangement = this.#arranger.answer(query, revision, this.#model.selection.identify);
    if (arrangement !== this.#arrangement) this.#kept = undefined;
    const { items, order = items, name, isStandIn } = (this.#arrangement = arrangement);
    Object.assign(this.#table._progress, {
      rowCount: order.length === items.length ? -1 : order.length,
      isBehind: name !== query.name || (!!isStandIn && !order.length),
    });
    return arrangement;
  }

  #rowsOf({ items, order }: Arrangement): Rows {
    const { count, offset } = this.#table._page;
    const skipped = this.#table.server ? 0 : offset;
    const indexAt = (position: number): number => order?.[skipped + position] ?? skipped + position;
    const { identify } = this.#model.selection;
    return { count, offset, indexAt, itemAt: (position) => toRaw(items[indexAt(position)]), identify };
  }

  #startFeatures(): void {
    const context = {
      table: this.#table,
      model: this.#model,
      grid: this.#grid,
      drawNow: () => this.drawNow(),
    };
    this.#features ??= features.module?.createFeatures(context);
    if (this.#features) return;
    this.#loadingFeatures ??= features.load().then(() => {
      this.#loadingFeatures = undefined;
      if (features.module) this.drawNow();
    });
  }

  /** Brings `page`, `selected` and `expanded` into line with the items. What a table holds while loading proves nothing. */
  #settle(items: readonly unknown[]): void {
    const table = this.#table;
    const page = table._page;
    const isFinal = !this.#arrangement.isStandIn && !table._progress.isBehind;
    if (isFinal && page.size && page.number !== Number(table.page)) table.page = page.number;
    if (items === this.#settledItems) return;
    const earlier = table.server ? [] : this.#settledItems;
    this.#settledItems = items;
    const selected = this.#model.selection.following(items, earlier);
    if (selected) table.selected = selected;
    const expanded = this.#model.expanded.following(items, earlier);
    if (expanded) table.expanded = expanded;
  }

  /** A row must not jump away, or be filtered out, from under the user who is typing in it. */
  #rearrange(): void {
    this.#areRowsHeld = isTyping(this.#grid);
    if (!this.#areRowsHeld) this.#revisions.values = toRaw(this.#revisions).values + 1;
  }

  #releaseRows(): void {
    if (!this.#areRowsHeld) return;
    const release = (): void => void setTimeout(() => this.#rearrange());
    // A press that took the focus must still land on the row that it was aimed at.
    if (matches(this.#table, ':active'))
      addEventListener('pointerup', release, { once: true, capture: true });
    else release();
  }
}
