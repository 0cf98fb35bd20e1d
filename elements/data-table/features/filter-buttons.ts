import { filterKey } from '../columns/columns.js';
import { readFilters, type ColumnFilter } from '../data/filtering.js';
import { setOrRemove, type Heading } from '../view/header.js';
import { append } from '../view/row.js';
import type { Context, Feature } from './feature.js';
import { filterForm } from './filter-form.js';
import { Panel } from './panel.js';
import { addShortcuts, appendIconButton, isOnHeading, markAsTool } from './tools.js';

/** A button in each `filterable` heading, which opens the column's filter. */
export class FilterButtons implements Feature {
  readonly #panel: Panel;
  readonly #buttons = new WeakMap<Heading, HTMLElement>();
  #clearAll: HTMLElement | undefined;

  constructor(private readonly context: Context) {
    this.#panel = new Panel(context.table.shadowRoot!);
  }

  draw(): void {
    const { table, model, grid } = this.context;
    const { filters } = model;
    for (const heading of grid.header.headings) {
      if (!heading.column.filterable) continue;
      const button = this.#buttons.get(heading) ?? this.#addButton(heading);
      const isActive = filters.has(filterKey(heading.column));
      button.classList.toggle('active', isActive);
      setOrRemove(button, 'aria-description', isActive && table._texts.label('filtered'));
    }
    this.#panel.closeIfOrphaned();
    this.#offerWayOut(filters.size > 0 && !table._page.count && !table.loading && !table._progress.isBehind);
  }

  stop(): void {
    this.#panel.close(false);
  }

  #addButton(heading: Heading): HTMLElement {
    const { table, model } = this.context;
    const label = table._texts.label('filterColumn', { column: heading.column.label });
    const button = appendIconButton(heading.box, 'filter', label);
    this.#buttons.set(heading, button);
    markAsTool(heading, button);
    addShortcuts(heading, 'Alt+ArrowDown');
    this.#panel.attach(button, () => {
      const key = filterKey(heading.column);
      const save = (filter: ColumnFilter | undefined): void => this.#save(key, filter);
      return filterForm(table, heading.column, model.filters.get(key), save, () => this.#panel.close());
    });
    heading.cell.addEventListener('keydown', (event) => {
      if (!event.altKey || event.key !== 'ArrowDown' || !isOnHeading(event, heading)) return;
      event.preventDefault();
      button.click();
    });
    return button;
  }

  #save(key: string, filter: ColumnFilter | undefined): void {
    const { table, model } = this.context;
    const next = Object.fromEntries(readFilters({ ...Object.fromEntries(model.filters), [key]: filter }));
    if (JSON.stringify(next) !== JSON.stringify(table.filters)) table.filters = next;
  }

  /** When the filters leave no rows, the one to blame may be scrolled away or in a hidden column. */
  #offerWayOut(isDue: boolean): void {
    const { table, grid } = this.context;
    if (isDue && !this.#clearAll) {
      this.#clearAll = append(grid.parts.message, 'button', { type: 'button', class: 'text' });
      this.#clearAll.addEventListener('click', () => {
        grid.focus(-1, grid.column);
        table.filters = {};
      });
    }
    if (this.#clearAll)
      Object.assign(this.#clearAll, { hidden: !isDue, textContent: table._texts.label('clearFilters') });
  }
}
