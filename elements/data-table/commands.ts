import { batch, reactive, toRaw } from '../../core/index.js';
import type { Column } from './columns/columns.js';
import type { Rows } from './data/items.js';
import { itemsBetween, positionOf } from './data/selection.js';
import type { TableModel } from './model.js';
import type { Table } from './table.js';
import type { Commands } from './view/input.js';
import type { Row } from './view/row.js';

/** What is on the screen. */
interface Drawn {
  readonly rows: Rows;
  /** The items that pass the filters, on all pages. */
  readonly keptItems: readonly unknown[];
  drawNow(): void;
}

/** Writes what the user does back to the table's fields. */
export class TableCommands implements Commands {
  /** The item that a range of selected rows starts from. */
  #rangeStart: unknown;

  constructor(
    private readonly table: Table,
    private readonly model: TableModel,
    private readonly drawn: Drawn,
  ) {}

  sort({ field }: Column, keepsOthers: boolean): void {
    batch(() => {
      this.model.sort.cycle(field, keepsOthers);
      this.table.page = 1;
    });
  }

  open({ item, index }: Row): void {
    this.table.emit('row-click', { item: reactive(item), index }, { bubbles: false, composed: false });
  }

  toggle({ item, position }: Row, extend: boolean): boolean {
    const mode = this.table._mode;
    if (mode === 'none') return false;
    if (!this.model.canSelect(item)) return true;
    const { rows } = this.drawn;
    const select = !this.model.selection.has(item);
    const start = extend ? positionOf(rows, this.#rangeStart) : -1;
    this.#rangeStart = item;
    if (mode === 'single') this.#assign(select ? [toRaw(item)] : []);
    else this.#select(start < 0 ? [item] : itemsBetween(rows, start, position), select);
    return true;
  }

  selectRange(from: number, to: number): boolean {
    if (this.table._mode !== 'multiple') return false;
    this.#select(itemsBetween(this.drawn.rows, from, to), true);
    return true;
  }

  selectAll(toggle: boolean): boolean {
    if (this.table._mode !== 'multiple') return false;
    const { selection, canSelect } = this.model;
    const items = this.drawn.keptItems;
    this.#select(items, !toggle || selection.coverage(items, canSelect) !== 'all');
    return true;
  }

  #select(items: readonly unknown[], isSelected: boolean): void {
    const { selection, canSelect } = this.model;
    this.#assign(selection.with(items.filter(canSelect), isSelected));
  }

  #assign(items: unknown[]): void {
    if (items.length || this.model.selection.items.length) this.table.selected = items;
    this.drawn.drawNow();
  }
}
