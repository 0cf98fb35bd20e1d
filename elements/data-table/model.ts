import { computed, reactive } from '../../core/index.js';
import { fieldReader } from './columns/cell-data.js';
import { applyState, type ColumnState } from './columns/column-state.js';
import { describeColumns, filterKey, type Column } from './columns/columns.js';
import type { Query } from './data/arranger.js';
import { readFilters, wordsOf, type ColumnFilter, type Condition } from './data/filtering.js';
import { identifyBy, readList } from './data/items.js';
import { Selection } from './data/selection.js';
import { SortState } from './sort-state.js';
import type { Table } from './table.js';

/** What follows from a table's fields and columns, with no rows drawn. Reading it is followed. */
export class TableModel {
  readonly sort: SortState;
  /** Shown in place of the table's own state during a drag, which the app hears of only at its end. */
  readonly draft = reactive<{ columnState?: ColumnState[] }>({});
  readonly #table: Table;
  readonly #identify = computed(() => identifyBy(this.#table.key));
  readonly #selection = computed(
    () => new Selection(readList('selected', this.#table.selected), this.#identify.value),
  );
  readonly #expanded = computed(
    () => new Selection(readList('expanded', this.#table.expanded), this.#identify.value),
  );
  readonly #declared = computed(() => describeColumns(this.#table, this.#table._locale));
  readonly #all = computed(() =>
    applyState(this.#declared.value, this.draft.columnState ?? this.#table.columnState),
  );
  readonly #visible = computed(() => this.#all.value.filter(({ hidden }) => !hidden));
  #lastView: { filters: string; page: number } | undefined;

  constructor(table: Table) {
    this.#table = table;
    this.sort = new SortState(table);
  }

  get selection(): Selection {
    return this.#selection.value;
  }

  get expanded(): Selection {
    return this.#expanded.value;
  }

  /** The columns as the app declared them. */
  get declaredColumns(): Column[] {
    return this.#declared.value;
  }

  /** The columns in the user's order, hidden ones included. */
  get allColumns(): Column[] {
    return this.#all.value;
  }

  get columns(): Column[] {
    return this.#visible.value;
  }

  get filter(): string {
    return String(this.#table.filter ?? '');
  }

  /** The entries of `filters` that apply. */
  get filters(): Map<string, ColumnFilter> {
    return new Map([...readFilters(this.#table.filters)].filter(([key]) => this.#filteredColumn(key)));
  }

  /** In server mode it asks for the items as they are. */
  get query(): Query {
    const { _items: items, items: source, _locale: locale, server } = this.#table;
    const { filter, filters, declaredColumns } = this;
    const { entries } = this.sort;
    const name = JSON.stringify([entries, wordsOf(filter), ...filters]);
    if (server) return { items, source, locale, name, rules: [], conditions: [] };

    const rules = entries.map(({ field, direction }) => {
      const { numeric = false, element } = declaredColumns.find((column) => column.field === field) ?? {};
      return {
        read: fieldReader(field),
        descending: direction === 'desc',
        numeric,
        compare: element?.compare,
      };
    });
    const conditions = [...filters].map(([key, filter]): Condition => {
      const { searchText, choices, value } = this.#filteredColumn(key)!.data;
      return {
        filter,
        readers: [typeof filter === 'string' ? searchText : Array.isArray(filter) ? choices : value],
      };
    });
    if (wordsOf(filter).length) {
      const searched = this.columns.filter(({ field, hideLabel }) => field || !hideLabel);
      conditions.push({ filter, readers: searched.map(({ data }) => data.searchText) });
    }
    return { items, source, locale, name, rules, conditions };
  }

  readonly canSelect = (item: unknown): boolean =>
    typeof this.#table.isSelectable !== 'function' || !!this.#table.isSelectable(reactive(item));

  /** Another filter starts on the first page, unless it came with a page of its own, as restored state does. */
  turnBackForFilter(): void {
    const table = this.#table;
    const filters = JSON.stringify([wordsOf(this.filter), ...readFilters(table.filters)]);
    const last = this.#lastView;
    // Until there are items, the app may still be restoring its state piece by piece.
    const hasStarted = table.server || table._items.length > 0;
    const turnsBack = hasStarted && last && last.filters !== filters && last.page === Number(table.page);
    this.#lastView = { filters, page: turnsBack ? 1 : Number(table.page) };
    if (turnsBack) table.page = 1;
  }

  #filteredColumn(key: string): Column | undefined {
    const columns = this.declaredColumns.filter((column) => filterKey(column) === key);
    return columns.find(({ filterable }) => filterable) ?? columns[0];
  }
}
