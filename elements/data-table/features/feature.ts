import type { Arrangement } from '../data/arranger.js';
import type { TableModel } from '../model.js';
import type { Table } from '../table.js';
import type { Grid } from '../view/grid.js';
import type { Row, RowLayout } from '../view/row.js';

/** What a feature has of its table. */
export interface Context {
  table: Table;
  model: TableModel;
  grid: Grid;
  drawNow(): void;
}

/** What one drawing of the table shows. */
export interface Frame {
  layout: RowLayout;
  arrangement: Arrangement;
}

/** An optional part of a table. It adds to the cells that the table has built, and does nothing unless asked for. */
export interface Feature {
  /** At each drawing, once the headings are there. */
  draw?(frame: Frame): void;
  /** After that, and at each scroll step. */
  drawRows?(rows: readonly Row[]): void;
  /** The table has left the document. */
  stop?(): void;
  /** Work that `updateComplete` waits for. */
  readonly pending?: Promise<void>;
}
